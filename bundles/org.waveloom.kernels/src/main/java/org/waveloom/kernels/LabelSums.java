package org.waveloom.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.Frame;

/**
 * Sums the likelihoods of points by label bit, for a tile of symbols that fits the cache.
 *
 * <p>The tile has a column for each symbol, and a row for each point and each partial sum. {@link
 * SumPlan} has the order of adding.
 *
 * <p>An entry is a mantissa times 2<sup>−cost</sup>. With its own exponent it cannot underflow, and
 * only the points need an exponential. Max-log sums have no mantissas.
 */
final class LabelSums {
  static final double BITS_PER_NAT = 1 / StrictMath.log(2);

  /** The most float lanes of any processor; every row is a multiple of it. */
  static final int LANES = 16;

  private static final float IMPOSSIBLE = 1e30f;
  private static final int POINT_ENTRIES = 4096;
  private static final int MAX_WIDTH = 256;

  /** Short runs mean many calls, which get a loop compiled early. */
  private static final int RUN = 1024;

  static final SumLoops LOOPS = Simd.available() ? new VectorSumLoops() : new ScalarSumLoops();

  private final Frame frame;
  private final int order;

  private final int width;
  private final List<SumLoops.Sum> sums;
  private final Steps additions = new Steps();
  private final Steps logarithms = new Steps();
  private final Steps adjoints = new Steps();

  /** Where the total for each bit's value 0 starts; that for 1 is the next row. */
  private final int[] totals;

  private final float[] costs;
  private final float[] mantissas;
  private final float[] ratios;
  private float[] slopes = {};

  LabelSums(int order, boolean exact, Frame frame) {
    this.frame = frame;
    this.order = order;

    width = Math.max(LANES, Math.min(MAX_WIDTH, POINT_ENTRIES / order));
    SumPlan plan = new SumPlan(order, width);
    sums = plan.sums();
    totals = plan.totals();
    costs = frame.floats(plan.size());
    mantissas = frame.floats(exact ? plan.size() : 0);
    ratios = frame.floats(totals.length * width);
    Arrays.fill(ratios, 0);
    if (exact) {
      scheduleExact();
    } else {
      sums.forEach(sum -> additions.add(() -> LOOPS.least(sum, costs)));
    }
  }

  private void scheduleExact() {
    for (int start = 0; start < order * width; start += RUN) {
      int from = start;
      int to = Math.min(from + RUN, order * width);
      additions.add(() -> LOOPS.split(costs, mantissas, from, to));
    }
    for (SumLoops.Sum sum : sums) {
      additions.add(
          sum.terms() == 2
              ? () -> LOOPS.addTwo(sum, costs, mantissas)
              : () -> LOOPS.addFour(sum, costs, mantissas));
    }
    logarithms.add(this::divideTotals);
    logarithms.add(() -> Elementwise.log(ratios, ratios));
  }

  private void divideTotals() {
    for (int bit = 0; bit < totals.length; bit++) {
      LOOPS.ratio(mantissas, totals[bit], ratios, bit * width, width);
    }
  }

  private void scheduleAdjoints() {
    slopes = frame.floats(costs.length);
    for (int i = sums.size() - 1; i >= 0; i--) {
      SumLoops.Sum sum = sums.get(i);
      adjoints.add(() -> LOOPS.route(sum, costs, slopes));
    }
  }

  /** Returns −log2 of each probability, up to a constant. */
  static float[] priorCosts(float[] probabilities, Frame frame) {
    float[] priors = frame.floats(probabilities.length);
    float reference = 0;
    for (float probability : probabilities) {
      reference = probability > reference ? probability : reference;
    }
    for (int label = 0; label < priors.length; label++) {
      double ratio = reference / (double) probabilities[label];
      priors[label] =
          ratio == 1 ? 0 : (float) Math.min(StrictMath.log(ratio) * BITS_PER_NAT, IMPOSSIBLE);
    }
    return priors;
  }

  /** Returns the symbols in a tile. */
  int width() {
    return width;
  }

  /**
   * Returns the rows to fill, by label, with −log2 P(c) p(r|c), shifted so as not to be negative.
   */
  float[] costs() {
    return costs;
  }

  /** Fills the column of one symbol from costs of either sign. */
  void setColumn(int column, double[] byLabel) {
    double least = IMPOSSIBLE;
    for (double cost : byLabel) {
      least = cost < least ? cost : least;
    }
    for (int label = 0; label < order; label++) {
      double excess = byLabel[label] - least;
      costs[label * width + column] = excess > IMPOSSIBLE ? IMPOSSIBLE : (float) excess;
    }
  }

  /** Copies the tile's share of a frame's values, and pads it with zeros. */
  void load(float[] values, int start, float[] tile) {
    int columns = columns(values, start);
    System.arraycopy(values, start, tile, 0, columns);
    Arrays.fill(tile, columns, tile.length, 0);
  }

  /**
   * Computes a frame's LLRs.
   *
   * @param fillTile fills in the costs of the tile that begins at a symbol
   * @param adjoint keeps each tile's totals, if there is one
   */
  void fillLlrs(IntConsumer fillTile, @Nullable LabelSlopes adjoint, float[][] llrs) {
    for (int start = 0; start < llrs[0].length; start += width) {
      fillTile.accept(start);
      add();
      if (adjoint != null) {
        adjoint.keep(start);
      }
      writeLlrs(llrs, start);
    }
  }

  /** Adds up the costs that were filled in. */
  void add() {
    additions.run();
  }

  /** Writes the LLRs of the tile that begins at symbol {@code start}. */
  private void writeLlrs(float[][] llrs, int start) {
    logarithms.run();
    for (int bit = 0; bit < totals.length; bit++) {
      LOOPS.llr(costs, totals[bit], ratios, bit * width, width);
      System.arraycopy(costs, totals[bit], llrs[bit], start, columns(llrs[bit], start));
    }
  }

  /** Copies, after {@link #add}, each bit's two totals to consecutive rows from an entry on. */
  void copyTotals(SumLoops.Rows rows, int entry) {
    for (int bit = 0; bit < totals.length; bit++) {
      System.arraycopy(costs, totals[bit], rows.costs(), entry + 2 * bit * width, 2 * width);
      System.arraycopy(
          mantissas, totals[bit], rows.mantissas(), entry + 2 * bit * width, 2 * width);
    }
  }

  /** Returns, after {@link #add}, the derivatives of max-log LLRs by the points' ln P(c) p(r|c). */
  float[] slopes(float[][] llrGradients, int start) {
    if (slopes.length == 0) {
      scheduleAdjoints();
    }
    Arrays.fill(slopes, 0);
    for (int bit = 0; bit < totals.length; bit++) {
      float[] gradient = llrGradients[bit];
      System.arraycopy(gradient, start, slopes, totals[bit] + width, columns(gradient, start));
      LOOPS.negate(slopes, totals[bit], width);
    }
    adjoints.run();
    return slopes;
  }

  /** Returns how many of a frame's values lie in the tile that begins at {@code start}. */
  int columns(float[] values, int start) {
    return Math.min(width, values.length - start);
  }
}
