package org.waveloom.modulation.classic;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * d[i] = j^(i mod 2) (1 - 2 b[i]) (1 + j) / sqrt(2), as in 3GPP TS 38.211, section 5.1.1.
 * Neighbours are a quarter turn apart, so the waveform never crosses the origin. The index counts a
 * frame's data symbols.
 */
@Component
@Type("pi2-bpsk")
@Doc("BPSK with every second symbol turned by a quarter, for a low PAPR.")
public final class Pi2Bpsk implements ModulationPlugin<NoParameters> {
  @Override
  public Modulation create(NoParameters parameters, Wiring link) {
    link.contribute("turned-symbols", 1);
    return new Alternating(Constellation.of(new double[] {1, -1}, new double[] {1, -1}));
  }

  private record Alternating(Constellation constellation) implements Modulation {
    @Override
    public Signal modulate(Signal symbols, Frame frame) {
      return turned(symbols, 1, frame);
    }

    @Override
    public Signal demodulate(Signal symbols, Frame frame) {
      return turned(symbols, -1, frame);
    }
  }

  private static Signal turned(Signal in, int direction, Frame frame) {
    Signal out = frame.like(in);
    Arrays.fill(out.re(), 0);
    Arrays.fill(out.im(), 0);
    addTurned(in, direction, out);
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      tape.record(out, () -> addTurned(tape.gradient(out), -direction, tape.gradient(in)));
    }
    return out;
  }

  private static void addTurned(Signal in, int direction, Signal sum) {
    for (int i = 0; i < in.length(); i++) {
      boolean odd = i % 2 == 1;
      sum.re()[i] += odd ? -direction * in.im()[i] : in.re()[i];
      sum.im()[i] += odd ? direction * in.re()[i] : in.im()[i];
    }
  }
}
