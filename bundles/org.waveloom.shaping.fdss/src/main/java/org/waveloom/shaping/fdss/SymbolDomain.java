package org.waveloom.shaping.fdss;

import org.waveloom.api.Signal;
import org.waveloom.kernels.Fft;

/** Symbols, which reach the subcarriers by a DFT and its cyclic extension. */
final class SymbolDomain implements Domain {
  private final int symbols;
  private final int extension;
  private final Fft dft;
  private final Signal bins;

  SymbolDomain(Grid grid) {
    symbols = grid.symbols();
    extension = grid.extension();
    dft = new Fft(symbols);
    bins = Samples.zeros(symbols);
  }

  @Override
  public int length() {
    return symbols;
  }

  @Override
  public void toSubcarriers(Signal blocks, int start, Signal subcarriers) {
    Samples.copy(blocks, start, bins, 0, symbols);
    dft.forward(bins.re(), bins.im());
    Samples.copy(bins, symbols - extension, subcarriers, 0, extension);
    Samples.copy(bins, 0, subcarriers, extension, symbols);
    Samples.copy(bins, 0, subcarriers, extension + symbols, extension);
  }

  @Override
  public void fromSubcarriers(Signal subcarriers, Signal blocks, int start) {
    Samples.copy(subcarriers, extension, bins, 0, symbols);
    Samples.add(subcarriers, 0, bins, symbols - extension, extension);
    Samples.add(subcarriers, extension + symbols, bins, 0, extension);
    dft.inverse(bins.re(), bins.im());
    Samples.copy(bins, 0, blocks, start, symbols);
  }
}
