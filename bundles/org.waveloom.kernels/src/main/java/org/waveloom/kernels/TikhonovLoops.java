package org.waveloom.kernels;

/**
 * The hot loops of {@link TikhonovLlrs}. With w + jy = 2 r conj(c) / N0 + κ and u = |w + jy|, a
 * point's cost is |r − c|² / N0 − (u − w) + ½ ln(1 + 2πu). At a high SNR u and w are huge and
 * nearly equal, so their difference is taken as y² / (u + |w|) + |w| − w.
 */
interface TikhonovLoops {
  /** For each point: 27 in {@link #distances}, a logarithm, and 2 to combine; signs are free. */
  int OPERATIONS = 30;

  float TURN = CloudLoops.TURN;
  float BITS_PER_NAT = (float) LabelSums.BITS_PER_NAT;

  /**
   * A tile's symbols, and the points that they are compared with.
   *
   * @param concentrations κ for each symbol
   * @param priors the cost of each point in bits
   * @param weight 1 / N0
   */
  record Tile(
      float[] re,
      float[] im,
      float[] concentrations,
      float[] pointRe,
      float[] pointIm,
      float[] priors,
      float weight) {}

  /**
   * Fills the rows of {@code count} labels from {@code first} on: the costs in bits without the
   * logarithm, and from the start of {@code spreads} its argument.
   */
  void distances(Tile tile, int first, int count, float[] costs, float[] spreads);

  /** Adds half of each logarithm, in bits, to the costs from {@code start} on. */
  void combine(float[] logarithms, float[] costs, int start);
}
