package org.waveloom.kernels;

/**
 * Counts the real operations that {@link Llrs} spends on a symbol, by the form of the likelihood.
 * The convention is that of {@link org.waveloom.api.chain.Demapper#operations()}.
 */
public enum LlrOperations {
  /** Clouds that weigh one axis alone: a difference, a weight, a square and the prior. */
  ONE_AXIS(4),

  /** Clouds whose axes are the real and the imaginary one: the same on both. */
  UPRIGHT(8),

  /** Upright clouds in polar coordinates, where each angle is also wrapped. */
  POLAR(8 + 6),

  /** Clouds in any direction: each axis takes two more to turn the difference. */
  TURNED(8 + 4),

  /** A phase error with a Tikhonov distribution; see {@link TikhonovLoops}. */
  TIKHONOV(TikhonovLoops.OPERATIONS);

  /** A term of an exact sum is aligned to the largest: a difference, its power, and a product. */
  private static final int ALIGNMENT = 3;

  /** The difference of a bit's two totals, turned from bits into nats. */
  private static final int DIFFERENCE = 2;

  /** The logarithm of the ratio of their mantissas, added to that. */
  private static final int LOG_RATIO = 3;

  private final int perPoint;

  LlrOperations(int perPoint) {
    this.perPoint = perPoint;
  }

  /** Returns the count for max-log LLRs over so many points. */
  public int maxLog(int order) {
    int comparisons =
        new SumPlan(order, 1).sums().stream().mapToInt(s -> s.length() * (s.terms() - 1)).sum();
    return order * perPoint + comparisons + Integer.numberOfTrailingZeros(order) * DIFFERENCE;
  }

  /** Returns the count for exact LLRs, which add an exponential for each point, and the sums. */
  public int exact(int order) {
    int additions =
        new SumPlan(order, 1)
            .sums().stream()
                .mapToInt(sum -> sum.length() * (sum.terms() * ALIGNMENT + sum.terms() - 1))
                .sum();
    return maxLog(order) + order + additions + Integer.numberOfTrailingZeros(order) * LOG_RATIO;
  }
}
