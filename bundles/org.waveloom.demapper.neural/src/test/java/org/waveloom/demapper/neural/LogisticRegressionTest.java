package org.waveloom.demapper.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogisticRegressionTest {
  /**
   * With an input that is 0 or 1, the best LLR for each value is the logarithm of its counts'
   * ratio.
   */
  @Test
  void itFindsTheCountedOddsEvenFromAFarPrior() {
    double[][] rows =
        IntStream.range(0, 2000)
            .mapToObj(row -> new double[] {row < 1000 ? 0 : 1, 0, 1})
            .toArray(double[][]::new);
    double[] weights =
        new LogisticRegression(rows)
            .fit(row -> row % 1000 < (row < 1000 ? 100 : 750), new double[] {-20, 7, 10}, 1e-3);
    assertEquals(Math.log(100.0 / 900), weights[2], 0.01);
    assertEquals(Math.log(750.0 / 250), weights[0] + weights[2], 0.01);
    assertEquals(7, weights[1]);
  }
}
