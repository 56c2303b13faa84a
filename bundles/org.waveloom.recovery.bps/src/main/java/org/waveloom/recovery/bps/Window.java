package org.waveloom.recovery.bps;

import java.util.Arrays;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Reception;
import org.waveloom.kernels.Rotation;

/**
 * A symbol with as many neighbours on each side. Each whole window has an estimate; the symbols in
 * the fringes of a frame are turned by the nearest one.
 */
record Window(int length) {
  /** Checks the length against the link. */
  static Window of(int length, Wiring link) {
    if (length % 2 == 0) {
      throw SetupException.at(
          "window",
          "window is a symbol with as many neighbours on each side: make it odd, such as "
              + (length + 1));
    }
    int frame = link.dataSymbols().orElse(length);
    if (length > frame) {
      throw SetupException.at(
          "window",
          ("window is " + length + " symbols, but a frame has only " + frame)
              + ": shorten window, or raise link.frame (in training, batch)");
    }
    return new Window(length);
  }

  int fringe() {
    return length / 2;
  }

  /** Removes the estimates of all whole windows from the symbols. */
  Signal turnBack(Reception reception, float[] estimates) {
    Frame frame = reception.frame();
    float[] phase = frame.floats(reception.symbols().length());
    Arrays.fill(phase, 0, fringe(), estimates[0]);
    System.arraycopy(estimates, 0, phase, fringe(), estimates.length);
    Arrays.fill(phase, phase.length - fringe(), phase.length, estimates[estimates.length - 1]);
    Tape tape = frame.tape();
    if (tape.tracks(estimates)) {
      tape.record(phase, () -> addBack(tape.gradient(phase), tape.gradient(estimates)));
    }
    return Rotation.undo(reception.symbols(), phase, frame);
  }

  private void addBack(float[] byPhase, float[] byEstimates) {
    for (int i = 0; i < byPhase.length; i++) {
      byEstimates[Math.max(0, Math.min(byEstimates.length - 1, i - fringe()))] += byPhase[i];
    }
  }
}
