package org.waveloom.modulation.learned;

import java.util.Arrays;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * Trained points w are sent as c = (w - E w) / sqrt(E |w - E w|<sup>2</sup>), so that they have no
 * mean and unit power wherever training moves them (Marasinghe et al., "Waveform learning under
 * phase noise impairment for sub-THz communications", equation 16).
 *
 * @param weights the in-phase parts of w, and then the quadrature parts
 * @param probabilities the distribution over which E averages
 */
record Normalisation(float[] weights, float[] probabilities) {
  /** Returns a constellation's points, laid out as weights. */
  static float[] weightsOf(Constellation points) {
    float[] weights = Arrays.copyOf(points.re(), 2 * points.order());
    System.arraycopy(points.im(), 0, weights, points.order(), points.order());
    return weights;
  }

  Constellation apply(Frame frame) {
    Signal points = Signal.of(frame.floats(order()), frame.floats(order()));
    double scale = normalise(points);
    Tape tape = frame.tape();
    if (tape.tracks(weights) || tape.tracks(probabilities)) {
      tape.record(points, () -> addGradient(points, scale, tape));
    }
    return Constellation.wrap(points, probabilities);
  }

  private int order() {
    return probabilities.length;
  }

  /** Fills in the points, and returns the factor by which they were scaled. */
  private double normalise(Signal points) {
    int order = order();
    double meanRe = 0;
    double meanIm = 0;
    for (int label = 0; label < order; label++) {
      meanRe += (double) probabilities[label] * weights[label];
      meanIm += (double) probabilities[label] * weights[order + label];
    }
    double power = 0;
    for (int label = 0; label < order; label++) {
      double re = weights[label] - meanRe;
      double im = weights[order + label] - meanIm;
      power += probabilities[label] * (re * re + im * im);
    }
    double scale = 1 / Math.sqrt(power);
    for (int label = 0; label < order; label++) {
      points.re()[label] = (float) (scale * (weights[label] - meanRe));
      points.im()[label] = (float) (scale * (weights[order + label] - meanIm));
    }
    return scale;
  }

  /**
   * What would shift all points, or stretch them, is undone by normalising and so drops out. A
   * point that grows more likely pushes all points away from it, and shrinks them.
   */
  private void addGradient(Signal points, double scale, Tape tape) {
    Signal byPoints = tape.gradient(points);
    float[] byWeights = tape.gradient(weights);
    float[] byProbabilities = tape.gradient(probabilities);
    double shiftRe = 0;
    double shiftIm = 0;
    double stretch = 0;
    for (int label = 0; label < order(); label++) {
      double byRe = byPoints.re()[label];
      double byIm = byPoints.im()[label];
      shiftRe += byRe;
      shiftIm += byIm;
      stretch += byRe * points.re()[label] + byIm * points.im()[label];
    }
    for (int label = 0; label < order(); label++) {
      double re = points.re()[label];
      double im = points.im()[label];
      double undoneRe = probabilities[label] * (shiftRe + stretch * re);
      double undoneIm = probabilities[label] * (shiftIm + stretch * im);
      byWeights[label] += (float) (scale * (byPoints.re()[label] - undoneRe));
      byWeights[order() + label] += (float) (scale * (byPoints.im()[label] - undoneIm));
      byProbabilities[label] -=
          (float) (shiftRe * re + shiftIm * im + stretch * (re * re + im * im) / 2);
    }
  }
}
