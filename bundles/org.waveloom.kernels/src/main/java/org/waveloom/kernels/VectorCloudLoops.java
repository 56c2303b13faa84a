package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops of {@link CloudLlrs}, with symbols across the lanes. */
final class VectorCloudLoops implements CloudLoops {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  @Override
  public void nearest(float[] angles, float centre, float[] shifted) {
    FloatVector rounder = broadcast(FLOATS, SumLoops.ROUNDER);
    for (int i = 0; i < angles.length; i += LANES) {
      FloatVector angle = fromArray(FLOATS, angles, i);
      FloatVector distance = broadcast(FLOATS, centre).sub(angle);
      FloatVector turns = distance.fma(broadcast(FLOATS, 1 / TURN), rounder).sub(rounder);
      turns.fma(broadcast(FLOATS, TURN), angle).intoArray(shifted, i);
    }
  }

  @Override
  public void costs(float[] re, float[] im, float[] table, int label, float[] costs) {
    int cloud = label * FIELDS;
    float centreRe = table[cloud + CENTRE_RE];
    float centreIm = table[cloud + CENTRE_IM];
    FloatVector alongRe = broadcast(FLOATS, table[cloud + ROOT_ALONG] * table[cloud + AXIS_RE]);
    float alongIm = table[cloud + ROOT_ALONG] * table[cloud + AXIS_IM];
    float acrossRe = -(table[cloud + ROOT_ACROSS] * table[cloud + AXIS_IM]);
    FloatVector acrossIm = broadcast(FLOATS, table[cloud + ROOT_ACROSS] * table[cloud + AXIS_RE]);
    FloatVector offset = broadcast(FLOATS, table[cloud + OFFSET]);
    int row = label * re.length;
    for (int i = 0; i < re.length; i += LANES) {
      FloatVector errorRe = fromArray(FLOATS, re, i).sub(centreRe);
      FloatVector errorIm = fromArray(FLOATS, im, i).sub(centreIm);
      FloatVector along = errorRe.fma(alongRe, errorIm.mul(alongIm));
      FloatVector across = errorIm.fma(acrossIm, errorRe.mul(acrossRe));
      along.fma(along, across.fma(across, offset)).intoArray(costs, row + i);
    }
  }

  @Override
  public void pull(
      float[] re,
      float[] im,
      float[] table,
      int label,
      float[] slopes,
      float[] toRe,
      float[] toIm) {
    int cloud = label * FIELDS;
    float centreRe = table[cloud + CENTRE_RE];
    float centreIm = table[cloud + CENTRE_IM];
    FloatVector axisRe = broadcast(FLOATS, table[cloud + AXIS_RE]);
    FloatVector axisIm = broadcast(FLOATS, table[cloud + AXIS_IM]);
    FloatVector minusAxisIm = broadcast(FLOATS, -table[cloud + AXIS_IM]);
    float alongWeight = CloudLlrs.curvature(table[cloud + ROOT_ALONG]);
    float acrossWeight = CloudLlrs.curvature(table[cloud + ROOT_ACROSS]);
    FloatVector alongRe = axisRe.mul(alongWeight);
    FloatVector alongIm = axisIm.mul(alongWeight);
    FloatVector acrossRe = minusAxisIm.mul(acrossWeight);
    FloatVector acrossIm = axisRe.mul(acrossWeight);
    int row = label * re.length;
    for (int i = 0; i < re.length; i += LANES) {
      FloatVector slope = fromArray(FLOATS, slopes, row + i);
      FloatVector errorRe = fromArray(FLOATS, re, i).sub(centreRe);
      FloatVector errorIm = fromArray(FLOATS, im, i).sub(centreIm);
      FloatVector along = errorRe.fma(alongRe, errorIm.mul(alongIm)).mul(slope);
      FloatVector across = errorIm.fma(acrossIm, errorRe.mul(acrossRe)).mul(slope);
      along.fma(axisRe, across.fma(minusAxisIm, fromArray(FLOATS, toRe, i))).intoArray(toRe, i);
      along.fma(axisIm, across.fma(axisRe, fromArray(FLOATS, toIm, i))).intoArray(toIm, i);
    }
  }

  @Override
  public void moments(
      float[] re, float[] im, float[] table, int label, float[] slopes, float[] moments) {
    int cloud = label * FIELDS;
    float centreRe = table[cloud + CENTRE_RE];
    float centreIm = table[cloud + CENTRE_IM];
    FloatVector axisRe = broadcast(FLOATS, table[cloud + AXIS_RE]);
    float axisIm = table[cloud + AXIS_IM];
    int row = label * re.length;
    for (int lane = 0; lane < PARTS; lane += LANES) {
      int part = label * MOMENTS + lane;
      FloatVector sum = fromArray(FLOATS, moments, part + SUM);
      FloatVector sumA = fromArray(FLOATS, moments, part + SUM_A);
      FloatVector sumB = fromArray(FLOATS, moments, part + SUM_B);
      FloatVector sumAa = fromArray(FLOATS, moments, part + SUM_AA);
      FloatVector sumBb = fromArray(FLOATS, moments, part + SUM_BB);
      FloatVector sumAb = fromArray(FLOATS, moments, part + SUM_AB);
      for (int i = lane; i < re.length; i += PARTS) {
        FloatVector slope = fromArray(FLOATS, slopes, row + i);
        FloatVector errorRe = fromArray(FLOATS, re, i).sub(centreRe);
        FloatVector errorIm = fromArray(FLOATS, im, i).sub(centreIm);
        FloatVector along = errorRe.fma(axisRe, errorIm.mul(axisIm));
        FloatVector across = errorIm.fma(axisRe, errorRe.mul(-axisIm));
        FloatVector slopeA = slope.mul(along);
        FloatVector slopeB = slope.mul(across);
        sum = sum.add(slope);
        sumA = sumA.add(slopeA);
        sumB = sumB.add(slopeB);
        sumAa = slopeA.fma(along, sumAa);
        sumBb = slopeB.fma(across, sumBb);
        sumAb = slopeA.fma(across, sumAb);
      }
      sum.intoArray(moments, part + SUM);
      sumA.intoArray(moments, part + SUM_A);
      sumB.intoArray(moments, part + SUM_B);
      sumAa.intoArray(moments, part + SUM_AA);
      sumBb.intoArray(moments, part + SUM_BB);
      sumAb.intoArray(moments, part + SUM_AB);
    }
  }
}
