package org.waveloom.shaping.fdss;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.chain.ShapingPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.learn.DetachedFrame;

/**
 * Each block of N symbols goes through a DFT, is extended cyclically by E bins on either side, is
 * multiplied by a window F, and goes through an inverse FFT: F. Carpi et al., "Learned Pulse
 * Shaping Design for PAPR Reduction in DFT-s-OFDM", section II.
 *
 * <p>The receiver multiplies by F again, adds the copies of each bin, and divides by G, the sum of
 * F^2 over those copies. The paper divides by the square of the sum, which leaves interference.
 */
@Component
@Type("dft-s-ofdm")
@Doc("DFT-spread OFDM with a symmetric spectral extension and a window on the subcarriers.")
public final class DftSOfdm implements ShapingPlugin<DftSOfdm.Parameters> {

  /** The parameters of {@code dft-s-ofdm}. */
  public record Parameters(
      @Doc("The width of the allocation, with the extension.") @Min(2) @Max(1 << 16) @Default("384")
          int subcarriers,
      @Doc("The subcarriers on each side that repeat data.") @Min(0) @Default("0") int extension,
      @Doc("The points of the inverse FFT, which are the samples in a block.")
          @Min(2)
          @Max(1 << 16)
          @Default("1024")
          int fft,
      @Doc("The window on the subcarriers.") @Default("flat") Fdss fdss,
      @Doc("Samples from the end of a block that are also sent before it.") @Min(0) @Default("0")
          int cyclicPrefix,
      @Doc(
              "Samples at the start of the prefix in which a block fades into the next, for less leakage.")
          @Min(0)
          @Default("0")
          int overlap) {}

  @Override
  public Shaping create(Parameters parameters, Wiring link) {
    checkAllocation(parameters);
    checkPrefix(parameters);
    Grid grid =
        new Grid(
            parameters.subcarriers(),
            parameters.extension(),
            parameters.fft(),
            parameters.cyclicPrefix());
    checkWindow(parameters.fdss(), grid);
    link.contribute("block-duration", grid.samples() / grid.samplesPerSymbol());
    link.contribute("cyclic-block", grid.symbols());
    link.contribute("cyclic-prefix", grid.prefix() / grid.samplesPerSymbol());
    link.contribute(Transceiver.PASSBAND_GAINS, 1);
    link.contribute(Transceiver.NOISE_ENHANCEMENT, 1);
    return new Transceiver(grid, parameters.fdss(), new Crossfade(grid, parameters.overlap()));
  }

  private static void checkAllocation(Parameters parameters) {
    int subcarriers = parameters.subcarriers();
    if (parameters.extension() > subcarriers / 4) {
      throw SetupException.at(
          "extension",
          "an extension of "
              + parameters.extension()
              + " on each side does not fit "
              + subcarriers
              + " subcarriers, of which half must be data: set extension to at most "
              + subcarriers / 4);
    }
    if (parameters.fft() < subcarriers) {
      throw SetupException.at(
          "fft",
          "an FFT of "
              + parameters.fft()
              + " points cannot hold "
              + subcarriers
              + " subcarriers: set fft to at least "
              + subcarriers);
    }
  }

  private static void checkPrefix(Parameters parameters) {
    if (parameters.cyclicPrefix() > parameters.fft()) {
      throw SetupException.at(
          "cyclic-prefix",
          "the prefix is longer than the block that it repeats: set cyclic-prefix to at most "
              + parameters.fft());
    }
    if (parameters.overlap() > parameters.cyclicPrefix()) {
      throw SetupException.at(
          "overlap",
          "blocks can only overlap within the prefix: set cyclic-prefix to at least "
              + parameters.overlap()
              + ", or lower overlap");
    }
  }

  private static void checkWindow(Fdss fdss, Grid grid) {
    Window window;
    try {
      window = new Window(fdss, grid, new DetachedFrame());
    } catch (SetupException misfit) {
      throw SetupException.at("fdss", String.valueOf(misfit.getMessage()));
    }
    window
        .firstNull()
        .ifPresent(
            subcarrier -> {
              throw SetupException.at(
                  "fdss",
                  "fdss has a null at subcarrier "
                      + subcarrier
                      + " (counted from 0) and no copy makes up for it, so the receiver would divide by"
                      + " zero: give the window a gain there, or raise extension");
            });
  }
}
