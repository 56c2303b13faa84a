package org.waveloom.shaping.fdss;

import org.waveloom.api.Signal;
import org.waveloom.kernels.Fft;

/** The waveform, whose FFT has the subcarriers centred on zero frequency. */
final class SampleDomain implements Domain {
  /** What becomes of the cyclic prefix. */
  enum Prefix {
    SENT,
    DROPPED
  }

  private final Grid grid;
  private final Prefix prefix;
  private final Fft fft;
  private final Signal bins;
  private final int below;
  private final int above;

  SampleDomain(Grid grid, Prefix prefix) {
    this.grid = grid;
    this.prefix = prefix;
    fft = new Fft(grid.fft());
    bins = Samples.zeros(grid.fft());
    below = grid.subcarriers() / 2;
    above = grid.subcarriers() - below;
  }

  @Override
  public int length() {
    return grid.samples();
  }

  @Override
  public void toSubcarriers(Signal blocks, int start, Signal subcarriers) {
    Samples.copy(blocks, start + grid.prefix(), bins, 0, grid.fft());
    if (prefix == Prefix.SENT) {
      Samples.add(blocks, start, bins, grid.fft() - grid.prefix(), grid.prefix());
    }
    fft.forward(bins.re(), bins.im());
    Samples.copy(bins, grid.fft() - below, subcarriers, 0, below);
    Samples.copy(bins, 0, subcarriers, below, above);
  }

  @Override
  public void fromSubcarriers(Signal subcarriers, Signal blocks, int start) {
    Samples.copy(subcarriers, below, bins, 0, above);
    Samples.clear(bins, above, grid.fft() - grid.subcarriers());
    Samples.copy(subcarriers, 0, bins, grid.fft() - below, below);
    fft.inverse(bins.re(), bins.im());
    Samples.copy(bins, 0, blocks, start + grid.prefix(), grid.fft());
    if (prefix == Prefix.SENT) {
      Samples.copy(bins, grid.fft() - grid.prefix(), blocks, start, grid.prefix());
    } else {
      Samples.clear(blocks, start, grid.prefix());
    }
  }
}
