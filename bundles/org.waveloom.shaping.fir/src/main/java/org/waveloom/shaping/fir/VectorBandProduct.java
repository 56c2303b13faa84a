package org.waveloom.shaping.fir;

import static jdk.incubator.vector.FloatVector.broadcast;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The band product with its nine sums in registers. */
final class VectorBandProduct implements BandProduct {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > COLUMNS
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  @Override
  public void multiply(
      Shape shape, float[] in, int inAt, float[] matrix, int matrixAt, float[] out, int outAt) {
    for (int column = 0; column < COLUMNS; column += FLOATS.length()) {
      columns(shape, in, inAt, matrix, matrixAt + column, out, outAt + column);
    }
  }

  private static void columns(
      Shape shape, float[] in, int inAt, float[] matrix, int matrixAt, float[] out, int outAt) {
    int step = shape.inStep();
    int rowStep = shape.rowStep();
    int end = inAt + shape.rows();
    FloatVector sum0 = FloatVector.zero(FLOATS);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    FloatVector sum4 = sum0;
    FloatVector sum5 = sum0;
    FloatVector sum6 = sum0;
    FloatVector sum7 = sum0;
    FloatVector sum8 = sum0;
    if (step == COLUMNS) {
      // Interpolation has this step. As a constant it saves working out eight addresses.
      for (int i = inAt, at = matrixAt; i < end; i++, at += rowStep) {
        FloatVector row = FloatVector.fromArray(FLOATS, matrix, at);
        sum0 = row.fma(broadcast(FLOATS, in[i]), sum0);
        sum1 = row.fma(broadcast(FLOATS, in[i + COLUMNS]), sum1);
        sum2 = row.fma(broadcast(FLOATS, in[i + 2 * COLUMNS]), sum2);
        sum3 = row.fma(broadcast(FLOATS, in[i + 3 * COLUMNS]), sum3);
        sum4 = row.fma(broadcast(FLOATS, in[i + 4 * COLUMNS]), sum4);
        sum5 = row.fma(broadcast(FLOATS, in[i + 5 * COLUMNS]), sum5);
        sum6 = row.fma(broadcast(FLOATS, in[i + 6 * COLUMNS]), sum6);
        sum7 = row.fma(broadcast(FLOATS, in[i + 7 * COLUMNS]), sum7);
        sum8 = row.fma(broadcast(FLOATS, in[i + 8 * COLUMNS]), sum8);
      }
    } else {
      for (int i = inAt, at = matrixAt; i < end; i++, at += rowStep) {
        FloatVector row = FloatVector.fromArray(FLOATS, matrix, at);
        sum0 = row.fma(broadcast(FLOATS, in[i]), sum0);
        sum1 = row.fma(broadcast(FLOATS, in[i + step]), sum1);
        sum2 = row.fma(broadcast(FLOATS, in[i + 2 * step]), sum2);
        sum3 = row.fma(broadcast(FLOATS, in[i + 3 * step]), sum3);
        sum4 = row.fma(broadcast(FLOATS, in[i + 4 * step]), sum4);
        sum5 = row.fma(broadcast(FLOATS, in[i + 5 * step]), sum5);
        sum6 = row.fma(broadcast(FLOATS, in[i + 6 * step]), sum6);
        sum7 = row.fma(broadcast(FLOATS, in[i + 7 * step]), sum7);
        sum8 = row.fma(broadcast(FLOATS, in[i + 8 * step]), sum8);
      }
    }
    int outStep = shape.outStep();
    sum0.intoArray(out, outAt);
    sum1.intoArray(out, outAt + outStep);
    sum2.intoArray(out, outAt + 2 * outStep);
    sum3.intoArray(out, outAt + 3 * outStep);
    sum4.intoArray(out, outAt + 4 * outStep);
    sum5.intoArray(out, outAt + 5 * outStep);
    sum6.intoArray(out, outAt + 6 * outStep);
    sum7.intoArray(out, outAt + 7 * outStep);
    sum8.intoArray(out, outAt + 8 * outStep);
  }
}
