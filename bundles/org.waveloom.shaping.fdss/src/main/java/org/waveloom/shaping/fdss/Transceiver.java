package org.waveloom.shaping.fdss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.Shaping;
import org.waveloom.kernels.Fft;
import org.waveloom.learn.DetachedFrame;
import org.waveloom.shaping.fdss.SampleDomain.Prefix;

/**
 * The block of {@code dft-s-ofdm}. It asks for the window anew at each use, as training moves it.
 */
final class Transceiver implements Shaping {
  /** Exposes the gains of the subcarriers whose data has no copy. */
  static final String PASSBAND_GAINS = "passband-gains";

  /** Exposes the factor by which the receiver raises the noise variance. */
  static final String NOISE_ENHANCEMENT = "noise-enhancement";

  private final Grid grid;
  private final Fdss fdss;
  private final Crossfade crossfade;
  private final Passage transmitter;
  private final Passage receiver;
  private final Fft dft;

  Transceiver(Grid grid, Fdss fdss, Crossfade crossfade) {
    this.grid = grid;
    this.fdss = fdss;
    this.crossfade = crossfade;
    dft = new Fft(grid.symbols());
    Domain symbols = new SymbolDomain(grid);
    transmitter = new Passage(grid, symbols, new SampleDomain(grid, Prefix.SENT));
    receiver = new Passage(grid, new SampleDomain(grid, Prefix.DROPPED), symbols);
  }

  @Override
  public double samplesPerSymbol() {
    return grid.samplesPerSymbol();
  }

  @Override
  public int blockSymbols() {
    return grid.symbols();
  }

  @Override
  public double efficiency() {
    return (double) grid.fft() / grid.samples();
  }

  @Override
  public Signal transmit(Signal symbols, Frame frame) {
    float[] gains = new Window(fdss, grid, frame).gains();
    Signal blocks = transmitter.apply(symbols, symbols.length() / grid.symbols(), gains, frame);
    return crossfade.apply(blocks, frame).withSampling(samplesPerSymbol(), 0);
  }

  @Override
  public Signal receive(Signal samples, int symbols, Frame frame) {
    Window window = new Window(fdss, grid, frame);
    return receiver
        .apply(samples, symbols / grid.symbols(), window.combining(), frame)
        .withNoiseVariance(samples.noiseVariance() * window.noiseEnhancement()[0]);
  }

  /** The receiver divides by G, so the noise in a bin is in proportion to 1 / G. */
  @Override
  public Optional<Signal> noiseCorrelation(Frame frame) {
    int symbols = grid.symbols();
    float[] re = new Window(fdss, grid, frame).noiseShares();
    float[] im = frame.floats(symbols);
    Arrays.fill(im, 0);
    dft.inverse(re, im);
    Signal lags = Signal.of(frame.floats(symbols), frame.floats(symbols));
    int middle = symbols / 2;
    Samples.copy(Signal.of(re, im), 0, lags, middle, symbols - middle);
    Samples.copy(Signal.of(re, im), symbols - middle, lags, 0, middle);
    return Optional.of(lags);
  }

  @Override
  public Optional<float[]> expose(String name, Frame frame) {
    return switch (name) {
      case PASSBAND_GAINS -> Optional.of(new Window(fdss, grid, frame).passband());
      case NOISE_ENHANCEMENT -> Optional.of(new Window(fdss, grid, frame).noiseEnhancement());
      default -> Optional.empty();
    };
  }

  @Override
  public List<Figure> figures() {
    float[] gains = new Window(fdss, grid, new DetachedFrame()).gains();
    double[] offsets = new double[gains.length];
    double[] values = new double[gains.length];
    Arrays.setAll(offsets, subcarrier -> subcarrier - (gains.length - 1) / 2.0);
    Arrays.setAll(values, subcarrier -> gains[subcarrier]);
    return List.of(
        Figure.of(
            "FDSS window",
            Figure.Axis.linear("Subcarriers from the centre"),
            Figure.Axis.linear("Gain"),
            Figure.Series.of("", Figure.Style.LINE, offsets, values)));
  }
}
