package org.waveloom.kernels;

import org.waveloom.api.Signal;

/** The plain twin of {@link VectorCloudLoops}. */
final class ScalarCloudLoops implements CloudLoops {
  @Override
  public void nearest(float[] angles, float centre, float[] shifted) {
    for (int i = 0; i < angles.length; i++) {
      float turns = Math.fma(centre - angles[i], 1 / TURN, SumLoops.ROUNDER) - SumLoops.ROUNDER;
      shifted[i] = Math.fma(turns, TURN, angles[i]);
    }
  }

  @Override
  public void costs(float[] re, float[] im, float[] table, int label, float[] costs) {
    int cloud = label * FIELDS;
    for (int i = 0; i < re.length; i++) {
      float x = re[i] - table[cloud + CENTRE_RE];
      float y = im[i] - table[cloud + CENTRE_IM];
      float along = Math.fma(x, table[cloud + ALONG_RE], y * table[cloud + ALONG_IM]);
      float across = Math.fma(x, table[cloud + ACROSS_RE], y * table[cloud + ACROSS_IM]);
      costs[label * re.length + i] =
          Math.fma(along, along, Math.fma(across, across, table[cloud + OFFSET]));
    }
  }

  @Override
  public void uprightCosts(float[] re, float[] im, float[] table, int label, float[] costs) {
    int cloud = label * FIELDS;
    for (int i = 0; i < re.length; i++) {
      float x = (re[i] - table[cloud + CENTRE_RE]) * table[cloud + ALONG_RE];
      float y = (im[i] - table[cloud + CENTRE_IM]) * table[cloud + ACROSS_IM];
      costs[label * re.length + i] = Math.fma(x, x, Math.fma(y, y, table[cloud + OFFSET]));
    }
  }

  @Override
  public void axisCosts(
      float[] part, int centre, int weight, float[] table, int label, float[] costs) {
    int cloud = label * FIELDS;
    for (int i = 0; i < part.length; i++) {
      float distance = (part[i] - table[cloud + centre]) * table[cloud + weight];
      costs[label * part.length + i] = Math.fma(distance, distance, table[cloud + OFFSET]);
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
    float mixed = table[cloud + CURVATURE_XY];
    for (int i = 0; i < re.length; i++) {
      int part = label * MOMENTS + i % PARTS;
      float slope = slopes[label * re.length + i];
      float x = re[i] - table[cloud + CENTRE_RE];
      float y = im[i] - table[cloud + CENTRE_IM];
      float slopeX = slope * x;
      float slopeY = slope * y;
      moments[part + SUM] += slope;
      moments[part + SUM_X] += slopeX;
      moments[part + SUM_Y] += slopeY;
      moments[part + SUM_XX] = Math.fma(slopeX, x, moments[part + SUM_XX]);
      moments[part + SUM_XY] = Math.fma(slopeX, y, moments[part + SUM_XY]);
      moments[part + SUM_YY] = Math.fma(slopeY, y, moments[part + SUM_YY]);
      to.re()[i] =
          Math.fma(slopeX, table[cloud + CURVATURE_XX], Math.fma(slopeY, mixed, to.re()[i]));
      to.im()[i] =
          Math.fma(slopeY, table[cloud + CURVATURE_YY], Math.fma(slopeX, mixed, to.im()[i]));
    }
  }
}
