package org.waveloom.demapper.phasenoise;

import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Received;

/** The known symbols that carrier recovery did not use, and so show what it left. */
final class ResidualPilots {
  private ResidualPilots() {}

  /** Refuses a link that has none. */
  static void require(String type, Wiring link) {
    if (link.pilots().map(layout -> layout.residual().isEmpty()).orElse(true)) {
      throw new SetupException(type + " needs residual pilots: set pilots.residual to 1 or more");
    }
  }

  /** Returns each received pilot times the conjugate of the sent one: 1 on a perfect link. */
  static Signal gains(Received received) {
    Signal pilots = received.residualPilots();
    Signal sent = received.sentResidualPilots();
    Signal gains = received.frame().like(pilots);
    for (int i = 0; i < pilots.length(); i++) {
      gains.re()[i] = pilots.re()[i] * sent.re()[i] + pilots.im()[i] * sent.im()[i];
      gains.im()[i] = pilots.im()[i] * sent.re()[i] - pilots.re()[i] * sent.im()[i];
    }
    Tape tape = received.frame().tape();
    if (tape.tracks(pilots)) {
      tape.record(gains, () -> addProducts(tape.gradient(gains), sent, tape.gradient(pilots)));
    }
    return gains;
  }

  private static void addProducts(Signal from, Signal sent, Signal to) {
    for (int i = 0; i < to.length(); i++) {
      to.re()[i] += from.re()[i] * sent.re()[i] - from.im()[i] * sent.im()[i];
      to.im()[i] += from.im()[i] * sent.re()[i] + from.re()[i] * sent.im()[i];
    }
  }
}
