package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.waveloom.api.Signal;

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
    FloatVector alongRe = broadcast(FLOATS, table[cloud + ALONG_RE]);
    float alongIm = table[cloud + ALONG_IM];
    FloatVector acrossRe = broadcast(FLOATS, table[cloud + ACROSS_RE]);
    float acrossIm = table[cloud + ACROSS_IM];
    FloatVector offset = broadcast(FLOATS, table[cloud + OFFSET]);
    int row = label * re.length;
    for (int i = 0; i < re.length; i += LANES) {
      FloatVector x = fromArray(FLOATS, re, i).sub(centreRe);
      FloatVector y = fromArray(FLOATS, im, i).sub(centreIm);
      FloatVector along = x.fma(alongRe, y.mul(alongIm));
      FloatVector across = x.fma(acrossRe, y.mul(acrossIm));
      along.fma(along, across.fma(across, offset)).intoArray(costs, row + i);
    }
  }

  @Override
  public void uprightCosts(float[] re, float[] im, float[] table, int label, float[] costs) {
    int cloud = label * FIELDS;
    float centreRe = table[cloud + CENTRE_RE];
    float centreIm = table[cloud + CENTRE_IM];
    float weightRe = table[cloud + ALONG_RE];
    float weightIm = table[cloud + ACROSS_IM];
    FloatVector offset = broadcast(FLOATS, table[cloud + OFFSET]);
    for (int i = 0; i < re.length; i += LANES) {
      FloatVector x = fromArray(FLOATS, re, i).sub(centreRe).mul(weightRe);
      FloatVector y = fromArray(FLOATS, im, i).sub(centreIm).mul(weightIm);
      x.fma(x, y.fma(y, offset)).intoArray(costs, label * re.length + i);
    }
  }

  @Override
  public void axisCosts(
      float[] part, int centre, int weight, float[] table, int label, float[] costs) {
    int cloud = label * FIELDS;
    float level = table[cloud + centre];
    float factor = table[cloud + weight];
    FloatVector offset = broadcast(FLOATS, table[cloud + OFFSET]);
    for (int i = 0; i < part.length; i += LANES) {
      FloatVector distance = fromArray(FLOATS, part, i).sub(level).mul(factor);
      distance.fma(distance, offset).intoArray(costs, label * part.length + i);
    }
  }

  @Override
  public void pull(
      float[] re,
      float[] im,
      float[] table,
      int label,
      float[] slopes,
      float[] moments,
      Signal to) {
    int cloud = label * FIELDS;
    float centreRe = table[cloud + CENTRE_RE];
    float centreIm = table[cloud + CENTRE_IM];
    FloatVector byXx = broadcast(FLOATS, table[cloud + CURVATURE_XX]);
    FloatVector byXy = broadcast(FLOATS, table[cloud + CURVATURE_XY]);
    FloatVector byYy = broadcast(FLOATS, table[cloud + CURVATURE_YY]);
    float[] toRe = to.re();
    float[] toIm = to.im();
    int row = label * re.length;
    for (int lane = 0; lane < PARTS; lane += LANES) {
      int part = label * MOMENTS + lane;
      FloatVector sum = fromArray(FLOATS, moments, part + SUM);
      FloatVector sumX = fromArray(FLOATS, moments, part + SUM_X);
      FloatVector sumY = fromArray(FLOATS, moments, part + SUM_Y);
      FloatVector sumXx = fromArray(FLOATS, moments, part + SUM_XX);
      FloatVector sumXy = fromArray(FLOATS, moments, part + SUM_XY);
      FloatVector sumYy = fromArray(FLOATS, moments, part + SUM_YY);
      for (int i = lane; i < re.length; i += PARTS) {
        FloatVector slope = fromArray(FLOATS, slopes, row + i);
        FloatVector x = fromArray(FLOATS, re, i).sub(centreRe);
        FloatVector y = fromArray(FLOATS, im, i).sub(centreIm);
        FloatVector slopeX = slope.mul(x);
        FloatVector slopeY = slope.mul(y);
        sum = sum.add(slope);
        sumX = sumX.add(slopeX);
        sumY = sumY.add(slopeY);
        sumXx = slopeX.fma(x, sumXx);
        sumXy = slopeX.fma(y, sumXy);
        sumYy = slopeY.fma(y, sumYy);
        slopeX.fma(byXx, slopeY.fma(byXy, fromArray(FLOATS, toRe, i))).intoArray(toRe, i);
        slopeY.fma(byYy, slopeX.fma(byXy, fromArray(FLOATS, toIm, i))).intoArray(toIm, i);
      }
      sum.intoArray(moments, part + SUM);
      sumX.intoArray(moments, part + SUM_X);
      sumY.intoArray(moments, part + SUM_Y);
      sumXx.intoArray(moments, part + SUM_XX);
      sumXy.intoArray(moments, part + SUM_XY);
      sumYy.intoArray(moments, part + SUM_YY);
    }
  }
}
