package org.waveloom.shaping.fir;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.chain.ShapingPlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * A spectrum-skirt-filling pulse, at one sample a symbol: |H(f)|^2 is in proportion to RC(f / b) +
 * s, with RC a raised cosine of unit height and width, b the main band and s the skirt. It has no
 * phase. It stands in for the pulse that Dobre and Lampe cite, which fills a regulator's mask.
 *
 * <p>The receiver only samples, so the noise stays white, and an equalizer has to undo H.
 */
@Component
@Type("ssf")
@Doc("A pulse that fills the skirts beside a narrower main band, and so needs an equalizer.")
public final class Ssf implements ShapingPlugin<Ssf.Parameters> {
  /** The frequencies, from 0 to half the symbol rate, over which the spectrum is integrated. */
  private static final int GRID = 1024;

  /** The parameters of {@code ssf}. */
  public record Parameters(
      @Doc("The main band's width at half height, as a share of the symbol rate.")
          @Above(0)
          @Max(1)
          @Default("0.5")
          double bandwidth,
      @Doc("The roll-off of the main band.") @Min(0) @Max(1) @Default("0.15") double rollOff,
      @Doc("The power density of the skirts against the main band.")
          @Unit("dB")
          @Min(-60)
          @Max(0)
          @Default("-20")
          double skirt,
      @Doc("The symbols that the pulse lasts on each side of its peak.")
          @Min(1)
          @Max(128)
          @Default("64")
          int reach) {}

  @Override
  public Shaping create(Parameters parameters, Wiring link) {
    if (link.contributedAnywhere("equalizer").isEmpty()) {
      link.notice("ssf leaves strong interference between symbols: set link.equalizer to mmse");
    }
    link.contribute("precursors", 1);
    int reach = parameters.reach();
    double skirt = StrictMath.pow(10, parameters.skirt() / 10);
    double[] taps = new double[2 * reach + 1];
    for (int point = 0; point < GRID; point++) {
      double frequency = (point + 0.5) / (2 * GRID);
      double gain =
          Math.sqrt(raisedCosine(frequency / parameters.bandwidth(), parameters.rollOff()) + skirt);
      addCosine(gain, 2 * Math.PI * frequency, taps);
    }
    float[] sampler = new float[taps.length];
    sampler[reach] = 1;
    return new Sampled(Taps.unitEnergy(taps), sampler, new Filtering(1));
  }

  private static double raisedCosine(double frequency, double rollOff) {
    double beyond = frequency - (1 - rollOff) / 2;
    if (beyond <= 0 || beyond >= rollOff) {
      return beyond <= 0 ? 1 : 0;
    }
    return (1 + StrictMath.cos(Math.PI * beyond / rollOff)) / 2;
  }

  /** Adds a cosine that peaks at the middle tap, by Chebyshev's recurrence. */
  private static void addCosine(double amplitude, double step, double[] taps) {
    int middle = taps.length / 2;
    double factor = 2 * StrictMath.cos(step);
    double before = amplitude * factor / 2;
    double value = amplitude;
    for (int lag = 0; lag <= middle; lag++) {
      taps[middle + lag] += value;
      taps[middle - lag] = taps[middle + lag];
      double next = factor * value - before;
      before = value;
      value = next;
    }
  }

  private static final class Sampled implements Shaping {
    private final float[] pulse;
    private final float[] sampler;
    private final Filtering filtering;

    Sampled(float[] pulse, float[] sampler, Filtering filtering) {
      this.pulse = pulse;
      this.sampler = sampler;
      this.filtering = filtering;
    }

    @Override
    public double samplesPerSymbol() {
      return 1;
    }

    @Override
    public Signal transmit(Signal symbols, Frame frame) {
      return filtering.transmit(symbols, pulse, frame);
    }

    @Override
    public Signal receive(Signal samples, int symbols, Frame frame) {
      return filtering.receive(samples, sampler, symbols, frame);
    }

    @Override
    public Optional<float[]> pulse(Frame frame) {
      return Optional.of(pulse);
    }

    @Override
    public List<Figure> figures() {
      return List.of(Taps.figure("Transmit filter", Taps.doubles(pulse), 1));
    }
  }
}
