package org.waveloom.metric;

import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.metric.Trace;

/**
 * The differences between one frame's received and sent data symbols.
 *
 * @param trace the frame
 * @param errors received - sent
 * @param energy the sum of their squared sizes
 */
record SymbolErrors(Trace trace, Signal errors, double energy) {
  static SymbolErrors of(Trace trace) {
    Signal errors = Signals.error(trace.received(), trace.sent(), trace.frame());
    return new SymbolErrors(trace, errors, Signals.energy(errors));
  }

  /** Returns an objective, given its derivatives by the errors' and the sent symbols' energy. */
  float[] objective(double value, double byErrorEnergy, double bySentEnergy) {
    Tape tape = trace.frame().tape();
    Signal received = trace.received();
    Signal sent = trace.sent();
    return Objective.of(
        value,
        tape,
        tape.tracks(received) || tape.tracks(sent),
        slope -> {
          Signals.addScaled(errors, 2 * slope * byErrorEnergy, tape.gradient(received));
          Signals.addScaled(errors, -2 * slope * byErrorEnergy, tape.gradient(sent));
          Signals.addScaled(sent, 2 * slope * bySentEnergy, tape.gradient(sent));
        });
  }
}
