package org.waveloom.shaping.fdss;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/**
 * Weighted overlap and add: each block goes on cyclically into the next one's prefix, and a raised
 * cosine fades from one to the other. Without it the jumps between blocks leak about -30 dB, which
 * hides an amplifier's own leakage. A frame's last block fades into its first.
 */
final class Crossfade {
  private final Grid grid;
  private final float[] rising;

  Crossfade(Grid grid, int overlap) {
    this.grid = grid;
    rising = new float[overlap];
    for (int i = 0; i < overlap; i++) {
      rising[i] = (float) (0.5 - 0.5 * StrictMath.cos(Math.PI * (i + 0.5) / overlap));
    }
  }

  Signal apply(Signal blocks, Frame frame) {
    return rising.length == 0
        ? blocks
        : blocks.withSamples(fade(blocks.re(), frame), fade(blocks.im(), frame));
  }

  private float[] fade(float[] in, Frame frame) {
    float[] out = frame.floats(in.length);
    System.arraycopy(in, 0, out, 0, in.length);
    for (int start = 0; start < in.length; start += grid.samples()) {
      int sequel = sequel(start, in.length);
      for (int i = 0; i < rising.length; i++) {
        out[start + i] += (1 - rising[i]) * (in[sequel + i] - in[start + i]);
      }
    }
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      tape.record(out, () -> backward(tape.gradient(out), tape.gradient(in)));
    }
    return out;
  }

  private void backward(float[] byOut, float[] byIn) {
    Elementwise.add(byOut, byIn, byIn.length);
    for (int start = 0; start < byIn.length; start += grid.samples()) {
      int sequel = sequel(start, byIn.length);
      for (int i = 0; i < rising.length; i++) {
        float moved = (1 - rising[i]) * byOut[start + i];
        byIn[sequel + i] += moved;
        byIn[start + i] -= moved;
      }
    }
  }

  /** Returns where the block before {@code start} would go on: behind its own prefix. */
  private int sequel(int start, int length) {
    return Math.floorMod(start - grid.fft(), length);
  }
}
