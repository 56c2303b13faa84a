package org.waveloom.kernels;

import java.util.Arrays;
import org.waveloom.api.Frame;

/**
 * The adjoint of exact {@link LabelSums}. The loss's derivative by a point's log-likelihood is that
 * likelihood times a rate: the sum over the bits of ± the LLR's gradient, divided by the total that
 * the point is in. So only the totals are kept from the forward pass.
 *
 * <p>Rates are tabulated for each half of the label, and a point adds one from each table. Like the
 * sums they carry their own exponents: a rate is its mantissa times 2<sup>cost</sup>.
 */
final class LabelSlopes {
  private final LabelSums sums;
  private final int width;
  private final int bits;
  private final SumLoops.Rows totals;
  private final SumLoops.Rows rates;
  private final float[] gradients;
  private final float[] slopes;
  private final Steps steps = new Steps();

  /** Where the totals of the tile in hand start. */
  private int tile;

  LabelSlopes(LabelSums sums, int order, int symbols, Frame frame) {
    this.sums = sums;
    width = sums.width();
    bits = Integer.numberOfTrailingZeros(order);
    int kept = 2 * bits * ((symbols + width - 1) / width * width);
    totals = new SumLoops.Rows(frame.floats(kept), frame.floats(kept), width);
    int lowBits = bits / 2;
    int highs = 1 << (bits - lowBits);
    int lows = 1 << lowBits;
    int entries = 2 * (highs + lows) * width;
    rates = new SumLoops.Rows(frame.floats(entries), frame.floats(entries), width);
    Arrays.fill(rates.costs(), 0);
    Arrays.fill(rates.mantissas(), 0);
    gradients = frame.floats(bits * width);
    slopes = frame.floats(order * width);
    int highTable = tabulate(0, 0, bits - lowBits);
    int lowTable = tabulate(2 * highs, bits - lowBits, lowBits);
    for (int high = 0; high < highs; high++) {
      int own = highTable + high;
      int first = high * lows;
      steps.add(
          () -> LabelSums.LOOPS.spread(sums.costs(), first, rates, own, lowTable, lows, slopes));
    }
  }

  /**
   * Plans a table as a binary heap whose root is no rate, and returns the row of its first leaf.
   */
  private int tabulate(int base, int firstBit, int count) {
    for (int node = 1; node < 1 << count; node++) {
      int parent = base + node;
      int children = base + 2 * node;
      int bit = firstBit + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(node);
      steps.add(
          () ->
              LabelSums.LOOPS.branch(
                  rates, parent, children, totals, tile + 2 * bit, gradients, bit));
    }
    return base + (1 << count);
  }

  /** Keeps the totals of the tile that begins at symbol {@code start}, once they are added up. */
  void keep(int start) {
    sums.copyTotals(totals, 2 * bits * start);
  }

  /** Returns, for costs that are filled in again, the derivatives by the points' ln P(c) p(r|c). */
  float[] slopes(float[][] llrGradients, int start) {
    Arrays.fill(gradients, 0);
    for (int bit = 0; bit < bits; bit++) {
      float[] gradient = llrGradients[bit];
      System.arraycopy(gradient, start, gradients, bit * width, sums.columns(gradient, start));
    }
    tile = 2 * bits * (start / width);
    steps.run();
    return slopes;
  }
}
