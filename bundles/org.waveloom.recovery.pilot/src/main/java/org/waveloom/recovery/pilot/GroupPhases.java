package org.waveloom.recovery.pilot;

import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/** Measures the phase at each group of tracking pilots. Groups are numbered through the frame. */
final class GroupPhases {
  /** Keeps the gradient finite where a group is received as zero. */
  private static final double LEAST_POWER = 1e-20;

  private final int block;
  private final Group[] groups;

  GroupPhases(PilotLayout layout) {
    block = layout.block();
    groups = layout.tracking().toArray(Group[]::new);
  }

  /** Returns one phase for each group, unwrapped within each block. */
  float[] measure(Signal symbols, Frame frame) {
    int count = symbols.length() / block * groups.length;
    Signal sums = Signal.of(frame.floats(count), frame.floats(count));
    for (int group = 0; group < count; group++) {
      correlate(symbols, group, sums);
    }
    float[] phases = frame.floats(count);
    Elementwise.atan2(sums.im(), sums.re(), phases);
    unwrap(phases);
    Tape tape = frame.tape();
    if (tape.tracks(symbols)) {
      tape.record(phases, () -> addGradient(sums, tape.gradient(phases), tape.gradient(symbols)));
    }
    return phases;
  }

  private void correlate(Signal symbols, int group, Signal sums) {
    Signal pilots = groups[group % groups.length].symbols();
    int start = start(group);
    float sumRe = 0;
    float sumIm = 0;
    for (int i = 0; i < pilots.length(); i++) {
      float re = symbols.re()[start + i];
      float im = symbols.im()[start + i];
      sumRe += re * pilots.re()[i] + im * pilots.im()[i];
      sumIm += im * pilots.re()[i] - re * pilots.im()[i];
    }
    sums.re()[group] = sumRe;
    sums.im()[group] = sumIm;
  }

  private void unwrap(float[] phases) {
    for (int group = 0; group < phases.length; group++) {
      if (group % groups.length > 0) {
        double turns = Math.rint((phases[group] - phases[group - 1]) / (2 * Math.PI));
        phases[group] -= (float) (2 * Math.PI * turns);
      }
    }
  }

  /** With S the group's sum, the gradient of its angle by a symbol is j p S / |S|^2. */
  private void addGradient(Signal sums, float[] byPhase, Signal bySymbol) {
    for (int group = 0; group < byPhase.length; group++) {
      Signal pilots = groups[group % groups.length].symbols();
      int start = start(group);
      double re = sums.re()[group];
      double im = sums.im()[group];
      double scale = byPhase[group] / Math.max(re * re + im * im, LEAST_POWER);
      for (int i = 0; i < pilots.length(); i++) {
        bySymbol.re()[start + i] -= (float) (scale * (pilots.re()[i] * im + pilots.im()[i] * re));
        bySymbol.im()[start + i] += (float) (scale * (pilots.re()[i] * re - pilots.im()[i] * im));
      }
    }
  }

  private int start(int group) {
    return group / groups.length * block + groups[group % groups.length].start();
  }
}
