package org.waveloom.engine.link;

import java.util.Arrays;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.metric.Trace;

/** Draws labels, maps them to points, and compares them with LLRs. */
final class Labels {
  private Labels() {}

  /** Draws labels by the constellation's probabilities. */
  static int[] draw(int count, Constellation constellation, Frame frame) {
    int[] labels = frame.ints(count);
    frame.random().words(labels);
    if (constellation.isUniform()) {
      int shift = Integer.SIZE - constellation.bitsPerSymbol();
      for (int i = 0; i < count; i++) {
        labels[i] >>>= shift;
      }
      return labels;
    }
    float[] below = frame.floats(constellation.order());
    double sum = 0;
    for (int label = 0; label < below.length; label++) {
      below[label] = (float) sum;
      sum += constellation.probabilities()[label];
    }
    for (int i = 0; i < count; i++) {
      double share = Integer.toUnsignedLong(labels[i]) * 0x1p-32 * sum;
      int label = 0;
      for (int stride = below.length / 2; stride > 0; stride /= 2) {
        label += below[label + stride] <= share ? stride : 0;
      }
      labels[i] = label;
    }
    return labels;
  }

  static Signal map(int[] labels, Constellation constellation, Frame frame) {
    return Signal.of(
        look(labels, constellation.re(), frame), look(labels, constellation.im(), frame));
  }

  private static float[] look(int[] labels, float[] table, Frame frame) {
    float[] values = frame.floats(labels.length);
    for (int i = 0; i < labels.length; i++) {
      values[i] = table[labels[i]];
    }
    Tape tape = frame.tape();
    if (tape.tracks(table)) {
      tape.record(values, () -> addBack(labels, tape.gradient(values), tape.gradient(table)));
    }
    return values;
  }

  private static void addBack(int[] labels, float[] valueGradient, float[] tableGradient) {
    for (int i = 0; i < labels.length; i++) {
      tableGradient[labels[i]] += valueGradient[i];
    }
  }

  /** Counts the wrong signs among the LLRs. An LLR of zero says 0. */
  static Trace.Errors compare(int[] labels, float[][] llrs, Frame frame) {
    int[] decided = frame.ints(labels.length);
    Arrays.fill(decided, 0);
    for (float[] plane : llrs) {
      appendSigns(plane, decided);
    }
    int wrongBits = 0;
    int wrongSymbols = 0;
    for (int i = 0; i < labels.length; i++) {
      int difference = decided[i] ^ labels[i];
      wrongBits += Integer.bitCount(difference);
      wrongSymbols += -difference >>> 31;
    }
    return new Trace.Errors(wrongBits, labels.length * llrs.length, wrongSymbols, labels.length);
  }

  private static void appendSigns(float[] llrs, int[] decided) {
    for (int i = 0; i < decided.length; i++) {
      decided[i] = decided[i] << 1 | Float.floatToRawIntBits(0 - llrs[i]) >>> 31;
    }
  }
}
