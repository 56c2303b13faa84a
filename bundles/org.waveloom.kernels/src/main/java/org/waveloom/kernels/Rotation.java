package org.waveloom.kernels;

import static org.waveloom.kernels.ArrayLoops.CHUNK;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * Turns each sample of a signal by its own phase, in radians. Where the tape tracks the signal or
 * the phase, the adjoint is recorded.
 */
public final class Rotation {
  private static final ArrayLoops LOOPS = ArrayLoops.fastest();

  private Rotation() {}

  /** Returns signal[i] exp(j phase[i]). */
  public static Signal apply(Signal signal, float[] phase, Frame frame) {
    return turn(signal, phase, 1, frame);
  }

  /** Returns signal[i] exp(-j phase[i]). */
  public static Signal undo(Signal signal, float[] phase, Frame frame) {
    return turn(signal, phase, -1, frame);
  }

  private static Signal turn(Signal in, float[] phase, float sign, Frame frame) {
    if (phase.length != in.length()) {
      throw new IllegalArgumentException(
          "a signal of "
              + in.length()
              + " samples cannot be turned by "
              + phase.length
              + " phases");
    }
    Tape tape = frame.tape();
    boolean tracksSignal = tape.tracks(in);
    Signal out = frame.like(in);
    // Only the signal's adjoint needs the phasors again; otherwise the output overwrites them.
    Signal phasors = tracksSignal ? frame.like(in) : out;
    for (int from = 0; from < phase.length; from += CHUNK) {
      int to = Math.min(from + CHUNK, phase.length);
      LOOPS.sincos(phase, phasors.im(), phasors.re(), from, to);
      LOOPS.turn(in, phasors.re(), phasors.im(), sign, out, from, to);
    }
    if (tracksSignal) {
      tape.record(out, () -> addTurned(tape.gradient(out), phasors, -sign, tape.gradient(in)));
    }
    if (tape.tracks(phase)) {
      tape.record(out, () -> addTorque(out, tape.gradient(out), sign, tape.gradient(phase)));
    }
    return out;
  }

  private static void addTurned(Signal in, Signal phasors, float sign, Signal out) {
    for (int from = 0; from < in.length(); from += CHUNK) {
      int to = Math.min(from + CHUNK, in.length());
      LOOPS.addTurned(in, phasors.re(), phasors.im(), sign, out, from, to);
    }
  }

  /** The derivative of a turned sample by its phase is j times that sample. */
  private static void addTorque(Signal turned, Signal gradient, float sign, float[] byPhase) {
    float[] re = turned.re();
    float[] im = turned.im();
    float[] byRe = gradient.re();
    float[] byIm = gradient.im();
    for (int i = 0; i < byPhase.length; i++) {
      byPhase[i] += sign * (re[i] * byIm[i] - im[i] * byRe[i]);
    }
  }
}
