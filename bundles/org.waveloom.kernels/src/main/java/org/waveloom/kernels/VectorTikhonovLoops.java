package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.waveloom.kernels.VectorMath.FLOATS;
import static org.waveloom.kernels.VectorMath.LANES;

import jdk.incubator.vector.FloatVector;

/** The loops of {@link TikhonovLlrs}, with symbols across the lanes. */
final class VectorTikhonovLoops implements TikhonovLoops {
  @Override
  public void distances(Tile tile, int first, int count, float[] costs, float[] spreads) {
    int width = tile.re().length;
    float[] pointsRe = tile.pointRe();
    float[] pointsIm = tile.pointIm();
    float[] priors = tile.priors();
    FloatVector weight = broadcast(FLOATS, tile.weight());
    for (int i = 0; i < width; i += LANES) {
      FloatVector re = fromArray(FLOATS, tile.re(), i);
      FloatVector im = fromArray(FLOATS, tile.im(), i);
      FloatVector concentration = fromArray(FLOATS, tile.concentrations(), i);
      FloatVector weightedRe = re.mul(2 * tile.weight());
      FloatVector weightedIm = im.mul(2 * tile.weight());
      for (int row = 0; row < count; row++) {
        FloatVector pointRe = broadcast(FLOATS, pointsRe[first + row]);
        FloatVector pointIm = broadcast(FLOATS, pointsIm[first + row]);
        FloatVector x = re.sub(pointRe);
        FloatVector y = im.sub(pointIm);
        FloatVector along = weightedRe.fma(pointRe, weightedIm.fma(pointIm, concentration));
        FloatVector across = weightedRe.fma(y, weightedIm.mul(x).neg());
        FloatVector square = across.mul(across);
        FloatVector length = along.fma(along, square).sqrt();
        FloatVector size = along.abs().add(Float.MIN_NORMAL);
        FloatVector relief = square.div(length.add(size)).add(size.sub(along));
        x.fma(x, y.mul(y))
            .fma(weight, relief.neg())
            .fma(BITS_PER_NAT, priors[first + row])
            .intoArray(costs, (first + row) * width + i);
        length.fma(TURN, 1f).intoArray(spreads, row * width + i);
      }
    }
  }

  @Override
  public void combine(float[] logarithms, float[] costs, int start) {
    FloatVector half = broadcast(FLOATS, BITS_PER_NAT / 2);
    for (int i = 0; i < logarithms.length; i += LANES) {
      fromArray(FLOATS, logarithms, i)
          .fma(half, fromArray(FLOATS, costs, start + i))
          .abs()
          .intoArray(costs, start + i);
    }
  }
}
