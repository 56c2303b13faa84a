package org.waveloom.recovery.pilot;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.Tape;

/** Joins values at the centres of a block's pilot groups by lines, and holds them at both ends. */
final class Interpolation {
  private final int block;
  private final int groups;
  private final List<Stretch> stretches = new ArrayList<>();

  /** For each position, the share that the group on its right has in its value. */
  private final float[] shares;

  /** The positions {@code from} up to {@code to}, which lie between two groups. */
  private record Stretch(int from, int to, int left, int right) {}

  Interpolation(PilotLayout layout) {
    block = layout.block();
    groups = layout.tracking().size();
    shares = new float[block];
    double[] centres = layout.tracking().stream().mapToDouble(Interpolation::centre).toArray();
    int from = (int) Math.ceil(centres[0]);
    stretches.add(new Stretch(0, from, 0, 0));
    for (int right = 1; right < groups; right++) {
      int to = (int) Math.ceil(centres[right]);
      for (int i = from; i < to; i++) {
        shares[i] = (float) ((i - centres[right - 1]) / (centres[right] - centres[right - 1]));
      }
      stretches.add(new Stretch(from, to, right - 1, right));
      from = to;
    }
    stretches.add(new Stretch(from, block, groups - 1, groups - 1));
  }

  private static double centre(Group group) {
    return group.start() + (group.symbols().length() - 1) / 2.0;
  }

  /** Returns a value for each symbol of a frame, from one for each of its groups. */
  float[] between(float[] anchors, Frame frame) {
    int blocks = anchors.length / groups;
    float[] values = frame.floats(blocks * block);
    for (int index = 0; index < blocks; index++) {
      for (Stretch stretch : stretches) {
        fill(stretch, index, anchors, values);
      }
    }
    Tape tape = frame.tape();
    if (tape.tracks(anchors)) {
      tape.record(values, () -> addGradient(tape.gradient(values), tape.gradient(anchors)));
    }
    return values;
  }

  private void fill(Stretch stretch, int index, float[] anchors, float[] values) {
    float left = anchors[index * groups + stretch.left()];
    float rise = anchors[index * groups + stretch.right()] - left;
    for (int i = stretch.from(); i < stretch.to(); i++) {
      values[index * block + i] = left + rise * shares[i];
    }
  }

  private void addGradient(float[] byValue, float[] byAnchor) {
    for (int index = 0; index < byValue.length / block; index++) {
      for (Stretch stretch : stretches) {
        float total = 0;
        float right = 0;
        for (int i = stretch.from(); i < stretch.to(); i++) {
          total += byValue[index * block + i];
          right += byValue[index * block + i] * shares[i];
        }
        byAnchor[index * groups + stretch.left()] += total - right;
        byAnchor[index * groups + stretch.right()] += right;
      }
    }
  }
}
