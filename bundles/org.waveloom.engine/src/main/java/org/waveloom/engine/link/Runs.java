package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/** Copies stretches of one array to their places in another, and gradients the other way. */
final class Runs {
  private final List<Run> runs = new ArrayList<>();

  private record Run(int from, int to, int length) {}

  /** Adds a stretch; one that continues the last is joined to it. */
  Runs add(int from, int to, int length) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.from + last.length == from && last.to + last.length == to) {
      runs.set(runs.size() - 1, new Run(last.from, last.to, last.length + length));
    } else if (length > 0) {
      runs.add(new Run(from, to, length));
    }
    return this;
  }

  /** Copies into an array whose other elements stay as they are. */
  void copy(float[] source, float[] target) {
    for (Run run : runs) {
      System.arraycopy(source, run.from, target, run.to, run.length);
    }
  }

  /** Copies, and records the adjoint. */
  void copy(float[] source, float[] target, Tape tape) {
    copy(source, target);
    if (tape.tracks(source)) {
      tape.record(target, () -> addBack(tape.gradient(target), tape.gradient(source)));
    }
  }

  void copy(Signal source, Signal target, Tape tape) {
    copy(source.re(), target.re(), tape);
    copy(source.im(), target.im(), tape);
  }

  /** Returns a new signal that the runs fill wholly. */
  Signal gather(Signal source, Frame frame) {
    int length =
        runs.isEmpty() ? 0 : runs.get(runs.size() - 1).to + runs.get(runs.size() - 1).length;
    if (runs.size() == 1 && length == source.length()) {
      return source;
    }
    Signal target = source.withSamples(frame.floats(length), frame.floats(length));
    copy(source, target, frame.tape());
    return target;
  }

  private void addBack(float[] targetGradient, float[] sourceGradient) {
    for (Run run : runs) {
      for (int i = 0; i < run.length; i++) {
        sourceGradient[run.from + i] += targetGradient[run.to + i];
      }
    }
  }
}
