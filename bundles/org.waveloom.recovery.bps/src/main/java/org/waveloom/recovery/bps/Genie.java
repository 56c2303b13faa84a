package org.waveloom.recovery.bps;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;
import org.waveloom.kernels.Elementwise;

/**
 * The estimate for symbol k is arg(sum over |i - k| &le; N of z(i) conj(x(i))), with the sent
 * symbols x. It shows what a blind estimate over the same window loses by not knowing them.
 */
@Component
@Type("genie")
@Doc("Estimates the phase over a window from the symbols that were sent, as no receiver can.")
public final class Genie implements RecoveryPlugin<Genie.Parameters> {
  /** The parameters of {@code genie}. */
  public record Parameters(
      @Doc("The 2N + 1 symbols that are averaged.") @Min(3) @Default("257") int window) {}

  @Override
  public Recovery create(Parameters parameters, Wiring link) {
    return new DataAided(Window.of(parameters.window(), link));
  }

  /** Returns the estimate of each whole window. No gradient passes it. */
  static float[] estimate(Reception reception, Window window) {
    Frame frame = reception.frame();
    Signal received = reception.symbols();
    Signal sent = reception.sent();
    Signal product = frame.like(received);
    for (int i = 0; i < received.length(); i++) {
      product.re()[i] = received.re()[i] * sent.re()[i] + received.im()[i] * sent.im()[i];
      product.im()[i] = received.im()[i] * sent.re()[i] - received.re()[i] * sent.im()[i];
    }
    WindowSums windows = new WindowSums(window.length(), received.length(), frame);
    float[] estimates = windows.copyOf(product.im());
    Elementwise.atan2(estimates, windows.copyOf(product.re()), estimates);
    return estimates;
  }

  private record DataAided(Window window) implements Recovery {
    @Override
    public Signal recover(Reception reception) {
      return window.turnBack(reception, estimate(reception, window));
    }

    @Override
    public int fringe() {
      return window.fringe();
    }
  }
}
