package org.waveloom.demapper.neural;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * The received symbols that a network sees: Re and Im of r[k], r[k-1], r[k+1], r[k-2] and so on.
 * Beyond a frame's ends they are zero.
 *
 * @param memory how many there are on each side
 */
record Neighbours(int memory) {
  static final int MOST = 256;

  /** Returns the number of real inputs. */
  int count() {
    return 2 * (2 * memory + 1);
  }

  /** Returns them as a model's file states them. */
  String formulas() {
    return IntStream.rangeClosed(1, memory)
        .mapToObj(
            lag ->
                ", Re r[k-L], Im r[k-L], Re r[k+L], Im r[k+L]".replace("L", Integer.toString(lag)))
        .collect(Collectors.joining("", "Re r, Im r", ""));
  }

  /** Fills the first planes of the inputs. */
  void fill(Signal symbols, float[][] inputs, Frame frame) {
    inputs[0] = symbols.re();
    inputs[1] = symbols.im();
    for (int plane = 2; plane < count(); plane++) {
      int distance = (plane + 2) / 4;
      inputs[plane] = shifted(inputs[plane % 2], plane / 2 % 2 == 1 ? -distance : distance, frame);
    }
  }

  private static float[] shifted(float[] values, int ahead, Frame frame) {
    float[] out = frame.floats(values.length);
    Arrays.fill(out, 0);
    int first = Math.max(0, -ahead);
    int end = values.length - Math.max(0, ahead);
    if (first < end) {
      System.arraycopy(values, first + ahead, out, first, end - first);
    }
    Tape tape = frame.tape();
    if (tape.tracks(values)) {
      tape.record(
          out,
          () -> {
            float[] from = tape.gradient(out);
            float[] to = tape.gradient(values);
            for (int i = first; i < end; i++) {
              to[i + ahead] += from[i];
            }
          });
    }
    return out;
  }
}
