package org.waveloom.engine.scope;

import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.metric.Trace;

/** The distribution of a frame's LLRs, apart for the bits that were sent as 0 and as 1. */
public final class LlrHistogram {
  /** Even, so that no bin holds both signs. */
  private static final int BINS = 80;

  private LlrHistogram() {}

  /** Returns the share of all bits that falls in each bin. */
  public static Figure of(Trace trace) {
    float[][] llrs = trace.llrs();
    int[] labels = trace.labels();
    double width = 2 * largest(llrs) / BINS;
    double share = 100.0 / ((double) llrs.length * labels.length);
    double[][] shares = new double[2][BINS];
    for (int position = 0; position < llrs.length; position++) {
      for (int i = 0; i < labels.length; i++) {
        int bin = (int) Math.min(BINS - 1, Math.max(0, llrs[position][i] / width + BINS / 2.0));
        shares[trace.constellation().bit(labels[i], position)][bin] += share;
      }
    }
    return new Figure(
        "LLR histogram",
        Axis.linear("LLR"),
        Axis.linear("Share of the bits (%)"),
        List.of(stairs("0 was sent", shares[0], width), stairs("1 was sent", shares[1], width)));
  }

  private static double largest(float[][] llrs) {
    double largest = 1e-6;
    for (float[] plane : llrs) {
      for (float llr : plane) {
        largest = Math.max(largest, Math.abs(llr));
      }
    }
    return largest;
  }

  private static Series stairs(String name, double[] shares, double width) {
    double[] edges = new double[2 * BINS];
    double[] heights = new double[2 * BINS];
    Arrays.setAll(edges, corner -> (Math.ceil(corner / 2.0) - BINS / 2.0) * width);
    Arrays.setAll(heights, corner -> shares[corner / 2]);
    return Series.of(name, Style.LINE, edges, heights);
  }
}
