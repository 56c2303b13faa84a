package org.waveloom.shaping.fdss;

/**
 * The sizes of one block.
 *
 * @param subcarriers the width of the allocation, with the extension
 * @param extension the subcarriers on each side that repeat data
 * @param fft the samples without the prefix
 * @param prefix the samples in the cyclic prefix
 */
record Grid(int subcarriers, int extension, int fft, int prefix) {
  int symbols() {
    return subcarriers - 2 * extension;
  }

  int samples() {
    return fft + prefix;
  }

  double samplesPerSymbol() {
    return (double) fft / symbols();
  }

  /** Returns the bin of the DFT that a subcarrier carries. */
  int bin(int subcarrier) {
    int bin = subcarrier - extension;
    return bin < 0 ? bin + symbols() : bin < symbols() ? bin : bin - symbols();
  }
}
