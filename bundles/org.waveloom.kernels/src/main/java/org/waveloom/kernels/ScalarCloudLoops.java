package org.waveloom.kernels;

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
      float along = along(re[i], im[i], table, cloud, table[cloud + ROOT_ALONG]);
      float across = across(re[i], im[i], table, cloud, table[cloud + ROOT_ACROSS]);
      costs[label * re.length + i] =
          Math.fma(along, along, Math.fma(across, across, table[cloud + OFFSET]));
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
    float alongWeight = CloudLlrs.curvature(table[cloud + ROOT_ALONG]);
    float acrossWeight = CloudLlrs.curvature(table[cloud + ROOT_ACROSS]);
    float axisRe = table[cloud + AXIS_RE];
    float axisIm = table[cloud + AXIS_IM];
    for (int i = 0; i < re.length; i++) {
      float slope = slopes[label * re.length + i];
      float along = along(re[i], im[i], table, cloud, alongWeight) * slope;
      float across = across(re[i], im[i], table, cloud, acrossWeight) * slope;
      toRe[i] = Math.fma(along, axisRe, Math.fma(across, -axisIm, toRe[i]));
      toIm[i] = Math.fma(along, axisIm, Math.fma(across, axisRe, toIm[i]));
    }
  }

  @Override
  public void moments(
      float[] re, float[] im, float[] table, int label, float[] slopes, float[] moments) {
    for (int i = 0; i < re.length; i++) {
      int part = label * MOMENTS + i % PARTS;
      float slope = slopes[label * re.length + i];
      float along = along(re[i], im[i], table, label * FIELDS, 1);
      float across = across(re[i], im[i], table, label * FIELDS, 1);
      moments[part + SUM] += slope;
      moments[part + SUM_A] += slope * along;
      moments[part + SUM_B] += slope * across;
      moments[part + SUM_AA] = Math.fma(slope * along, along, moments[part + SUM_AA]);
      moments[part + SUM_BB] = Math.fma(slope * across, across, moments[part + SUM_BB]);
      moments[part + SUM_AB] = Math.fma(slope * along, across, moments[part + SUM_AB]);
    }
  }

  private static float along(float re, float im, float[] table, int cloud, float scale) {
    return Math.fma(
        re - table[cloud + CENTRE_RE],
        scale * table[cloud + AXIS_RE],
        (im - table[cloud + CENTRE_IM]) * (scale * table[cloud + AXIS_IM]));
  }

  private static float across(float re, float im, float[] table, int cloud, float scale) {
    return Math.fma(
        im - table[cloud + CENTRE_IM],
        scale * table[cloud + AXIS_RE],
        (re - table[cloud + CENTRE_RE]) * -(scale * table[cloud + AXIS_IM]));
  }
}
