package org.waveloom.frontend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Elementwise;

/**
 * What symbols say of a trial phase. The slope of a symbol y's log-likelihood is 2 Im(y conj(m)) /
 * N0, where m is the pilot, or else the mean of the points given y. A data symbol's information is
 * the mean square of that slope, or the mean curvature, so data counts for little where decisions
 * are poor.
 */
final class PhaseScores {
  static final int CELL = 16;

  /** Less noise would make decisions too sure of a trial phase that is itself a little off. */
  private static final double LEAST_NOISE = 1e-4;

  private static final double LEAST_INFORMATION = 1e-3;

  private final Signal known;
  private final BitSet pilots = new BitSet();
  private final float[] re = new float[CELL];
  private final float[] im = new float[CELL];
  private Signal points = Signal.of(new float[0], new float[0]);
  private float[] logPriors = new float[0];
  private float[] exponents = new float[0];
  private float[] weights = new float[0];
  private double noise = 1;
  private double squaredSlopes;
  private double curvatures;
  private int decisions;

  /** The slope of a cell's log-likelihood by the phase, and the inverse variance that it has. */
  record Score(double slope, double information) {}

  PhaseScores(PilotLayout layout) {
    known = Signal.of(new float[layout.block()], new float[layout.block()]);
    for (List<PilotLayout.Group> groups : List.of(layout.tracking(), layout.residual())) {
      for (PilotLayout.Group group : groups) {
        int length = group.symbols().length();
        System.arraycopy(group.symbols().re(), 0, known.re(), group.start(), length);
        System.arraycopy(group.symbols().im(), 0, known.im(), group.start(), length);
        pilots.set(group.start(), group.start() + length);
      }
    }
  }

  /** Two points count with their quarter turns, since pi/2-BPSK sends every other symbol so. */
  void prepare(Constellation constellation, double noiseVariance) {
    int order = constellation.order();
    int count = Math.max(order, 4);
    if (points.length() != count) {
      points = Signal.of(new float[count], new float[count]);
      logPriors = new float[count];
      exponents = new float[count * CELL];
      weights = new float[count * CELL];
    }
    for (int point = 0; point < count; point++) {
      int label = point % order;
      points.re()[point] = point < order ? constellation.re()[label] : -constellation.im()[label];
      points.im()[point] = point < order ? constellation.im()[label] : constellation.re()[label];
      logPriors[point] = (float) StrictMath.log(constellation.probabilities()[label] + 1e-30);
    }
    noise = Math.max(noiseVariance, LEAST_NOISE);
  }

  /** Starts a pass over a block. */
  void restart() {
    squaredSlopes = 0;
    curvatures = 0;
    decisions = 0;
  }

  /** Scores the cell at a position within the block that begins at {@code start}. */
  Score of(Signal symbols, int start, int position, double phase) {
    int count = Math.min(CELL, known.length() - position);
    System.arraycopy(symbols.re(), start + position, re, 0, count);
    System.arraycopy(symbols.im(), start + position, im, 0, count);
    Arrays.fill(re, count, CELL, 0);
    Arrays.fill(im, count, CELL, 0);
    Mixer.turn(re, im, 1, -phase / (2 * Math.PI), 0);
    if (pilots.nextClearBit(position) < position + count) {
      weigh();
    }
    double slope = 0;
    double information = LEAST_INFORMATION;
    int before = decisions;
    for (int i = 0; i < count; i++) {
      int at = position + i;
      if (pilots.get(at)) {
        slope += 2 * (im[i] * known.re()[at] - re[i] * known.im()[at]) / noise;
        information += 2 * Template.power(known, at) / noise;
      } else {
        slope += decide(i);
      }
    }
    // Both agree if the noise is as stated. If it is not, too little would make the steps
    // overshoot.
    double each = Math.min(Math.max(squaredSlopes, curvatures) / Math.max(1, decisions), 2 / noise);
    return new Score(slope, information + (decisions - before) * each);
  }

  /** Sets each point's weight for each symbol, with 1 for the likeliest. */
  private void weigh() {
    float sharpness = (float) (1 / noise);
    int count = points.length();
    for (int i = 0; i < CELL; i++) {
      float most = Float.NEGATIVE_INFINITY;
      for (int point = 0; point < count; point++) {
        float errorRe = re[i] - points.re()[point];
        float errorIm = im[i] - points.im()[point];
        float exponent = logPriors[point] - sharpness * (errorRe * errorRe + errorIm * errorIm);
        exponents[i * count + point] = exponent;
        most = exponent > most ? exponent : most;
      }
      for (int point = 0; point < count; point++) {
        // Smaller weights count for nothing, and their products would be slow subnormal numbers.
        float exponent = exponents[i * count + point] - most;
        exponents[i * count + point] = exponent > -40 ? exponent : -40;
      }
    }
    Elementwise.exp(exponents, weights);
  }

  /** Returns a data symbol's slope, and adds the symbol to the sums that tell the information. */
  private double decide(int symbol) {
    float total = 0;
    float along = 0;
    float across = 0;
    float acrossSquared = 0;
    for (int point = 0; point < points.length(); point++) {
      float weight = weights[symbol * points.length() + point];
      float turn = im[symbol] * points.re()[point] - re[symbol] * points.im()[point];
      total += weight;
      along += weight * (re[symbol] * points.re()[point] + im[symbol] * points.im()[point]);
      across += weight * turn;
      acrossSquared += weight * turn * turn;
    }
    double scale = 2 / noise;
    double slope = scale * across / total;
    squaredSlopes += slope * slope;
    curvatures += scale * (along - scale * acrossSquared) / total + slope * slope;
    decisions++;
    return slope;
  }
}
