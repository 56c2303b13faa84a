package org.waveloom.kernels;

/** The hot loops of {@link LabelSums}. Costs are never negative, so their bits order as they do. */
interface SumLoops {
  float NATS_PER_BIT = 0.6931472f;

  /** Adding this rounds a small number to a whole one, which then stands in the lowest bits. */
  float ROUNDER = 0x1.8p23f;

  /** The fraction of a larger cost is lost in its rounding. */
  float WHOLE = 0x1p22f;

  /** A term this many powers of two below the largest is dropped, and so is never denormal. */
  int DEPTH = 30;

  /** Makes 1 of the float whose exponent field is {@link #DEPTH}. */
  float RESCALE = 0x1p97f;

  /** Smaller slopes are dropped, lest they become denormal. */
  float LEAST_SLOPE = 0x1p-70f;

  // The minimax polynomial of 2^(1 − x) for |x| ≤ 1/2, with a relative error of 9e-8.
  float POWER_0 = 2;
  float POWER_1 = -1.386294f;
  float POWER_2 = 0.48044485f;
  float POWER_3 = -0.11101467f;
  float POWER_4 = 0.019343026f;
  float POWER_5 = -0.0026529455f;

  /**
   * Consecutive runs of the tile that add up, entry by entry, to another.
   *
   * @param first where the first term starts
   * @param terms how many there are, 2 or 4
   * @param length the entries in each
   * @param total where the sum starts
   */
  record Sum(int first, int terms, int length, int total) {
    int end() {
      return first + terms * length;
    }
  }

  /** Rows of equal width, whose entries each have a mantissa and an exponent. */
  record Rows(float[] costs, float[] mantissas, int width) {}

  /** Rounds costs to whole numbers, and moves what that changes into mantissas. */
  void split(float[] costs, float[] mantissas, int from, int to);

  /** Gives the total the least cost of its terms. */
  void least(Sum sum, float[] costs);

  /** Gives the total of two terms their least cost, and its mantissa. */
  void addTwo(Sum sum, float[] costs, float[] mantissas);

  /** Gives the total of four terms their least cost, and its mantissa. */
  void addFour(Sum sum, float[] costs, float[] mantissas);

  /** Divides the row after {@code zero} by that row. */
  void ratio(float[] mantissas, int zero, float[] ratios, int to, int width);

  /** Replaces the costs at {@code zero} by the LLRs of the next row against it. */
  void llr(float[] costs, int zero, float[] logRatios, int from, int width);

  /** Sets the row at {@code zero} to minus the next row. */
  void negate(float[] slopes, int zero, int width);

  /**
   * Gives two rows of rates, from {@code children} on, the parent's rate plus a bit's own: minus
   * and plus its row of gradients, divided by the two rows of totals from {@code total} on.
   */
  void branch(
      Rows rates, int parent, int children, Rows totals, int total, float[] gradients, int bit);

  /**
   * Gives {@code count} points, from {@code first} on, the slope that is their likelihood times the
   * rate in the row {@code high} plus that in their own row, from {@code low} on.
   */
  void spread(float[] costs, int first, Rows rates, int high, int low, int count, float[] slopes);

  /** Adds the total's slope to that of the first term of least cost. */
  void route(Sum sum, float[] costs, float[] slopes);
}
