package org.waveloom.kernels;

import static java.lang.Math.abs;
import static java.lang.Math.fma;

/** The plain twin of {@link VectorTikhonovLoops}. */
final class ScalarTikhonovLoops implements TikhonovLoops {
  @Override
  public void distances(Tile tile, int first, int count, float[] costs, float[] spreads) {
    int width = tile.re().length;
    for (int i = 0; i < width; i++) {
      float re = tile.re()[i];
      float im = tile.im()[i];
      float weightedRe = re * (2 * tile.weight());
      float weightedIm = im * (2 * tile.weight());
      for (int row = 0; row < count; row++) {
        float pointRe = tile.pointRe()[first + row];
        float pointIm = tile.pointIm()[first + row];
        float x = re - pointRe;
        float y = im - pointIm;
        float along = fma(weightedRe, pointRe, fma(weightedIm, pointIm, tile.concentrations()[i]));
        float across = fma(weightedRe, y, -(weightedIm * x));
        float square = across * across;
        float length = (float) Math.sqrt(fma(along, along, square));
        float size = abs(along) + Float.MIN_NORMAL;
        float relief = square / (length + size) + (size - along);
        float nats = fma(fma(x, x, y * y), tile.weight(), -relief);
        costs[(first + row) * width + i] = fma(nats, BITS_PER_NAT, tile.priors()[first + row]);
        spreads[row * width + i] = fma(length, TURN, 1);
      }
    }
  }

  @Override
  public void combine(float[] logarithms, float[] costs, int start) {
    for (int i = 0; i < logarithms.length; i++) {
      costs[start + i] = abs(fma(logarithms[i], BITS_PER_NAT / 2, costs[start + i]));
    }
  }
}
