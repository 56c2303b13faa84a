package org.waveloom.demapper.phasenoise;

import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.kernels.Elementwise;

/**
 * The variance of the phase that is left at each data symbol of a frame. At the fraction t of the
 * distance P between two pilots of energy E, with Wiener steps of variance v, it is
 *
 * <pre>σ² = v P t (1 − t) + N0 (t² + (1 − t)²) / 2E</pre>
 *
 * <p>Beyond the frame's outer pilots the phase is held, which leaves v d + N0 / 2E at a distance d.
 * A group of pilots counts as one at its centre, with their energy together.
 *
 * @param perStep the factor of v
 * @param perNoise the factor of N0
 */
record InterpolationError(float[] perStep, float[] perNoise) {
  /** A pilot's position in the frame, and the variance of its phase over N0. */
  private record Anchor(double position, double perNoise) {}

  static InterpolationError of(PilotLayout layout, int dataSymbols) {
    int[] positions = layout.dataPositions();
    int blocks = (dataSymbols + positions.length - 1) / positions.length;
    Anchor[] anchors = anchors(layout, blocks);
    InterpolationError error =
        new InterpolationError(new float[dataSymbols], new float[dataSymbols]);
    int next = 0;
    for (int symbol = 0; symbol < dataSymbols; symbol++) {
      int position =
          symbol / positions.length * layout.block() + positions[symbol % positions.length];
      while (next < anchors.length && anchors[next].position() < position) {
        next++;
      }
      if (next == 0 || next == anchors.length) {
        error.hold(symbol, position, anchors[Math.max(0, next - 1)]);
      } else {
        error.interpolate(symbol, position, anchors[next - 1], anchors[next]);
      }
    }
    return error;
  }

  private static Anchor[] anchors(PilotLayout layout, int blocks) {
    List<Group> groups = layout.tracking();
    Anchor[] anchors = new Anchor[blocks * groups.size()];
    for (int index = 0; index < anchors.length; index++) {
      Group group = groups.get(index % groups.size());
      float[] re = group.symbols().re();
      float[] im = group.symbols().im();
      int start = index / groups.size() * layout.block() + group.start();
      double energy = Elementwise.dot(re, re) + Elementwise.dot(im, im);
      anchors[index] = new Anchor(start + (re.length - 1) / 2.0, 1 / (2 * energy));
    }
    return anchors;
  }

  private void hold(int symbol, int position, Anchor nearest) {
    perStep[symbol] = (float) Math.abs(position - nearest.position());
    perNoise[symbol] = (float) nearest.perNoise();
  }

  private void interpolate(int symbol, int position, Anchor left, Anchor right) {
    double distance = right.position() - left.position();
    double share = (position - left.position()) / distance;
    double rest = 1 - share;
    perStep[symbol] = (float) (distance * share * rest);
    perNoise[symbol] = (float) (rest * rest * left.perNoise() + share * share * right.perNoise());
  }

  /** Returns 1 / σ² for each data symbol. */
  float[] concentrations(double stepVariance, double noiseVariance, Frame frame) {
    float step = (float) stepVariance;
    float noise = (float) noiseVariance;
    float[] concentrations = frame.floats(perStep.length);
    for (int i = 0; i < concentrations.length; i++) {
      concentrations[i] = 1 / (step * perStep[i] + noise * perNoise[i]);
    }
    return concentrations;
  }
}
