package org.waveloom.optimizer.gradient;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.testing.TestWiring;

class AugmentedLagrangianTest {
  private final TestWiring link = new TestWiring();

  private Optimizer around(Optimizer inner) {
    return new AugmentedLagrangian().create(new AugmentedLagrangian.Parameters(inner, 0.003), link);
  }

  private Optimizer adam() {
    return new Adam().create(new Adam.Parameters(Bowl.constant(0.01), Decay.LATE), link);
  }

  /** A decibel costs 0.1 at the first limit and 0.002 at the second; the third is never reached. */
  @ParameterizedTest
  @ValueSource(ints = {200, 2000, 20_000})
  void dearAndCheapLimitsAreBothMetToATenthOfADecibel(int steps) {
    Bowl bowl =
        new Bowl(steps, 0.4, 0.1, 0.2)
            .withNoise(0.01)
            .withLimit(0, -0.1, 5)
            .withLimit(1, 0, 50)
            .withLimit(2, 0.5, 5);
    around(adam()).minimize(bowl);
    assertEquals(0, bowl.violations()[0], 0.1);
    assertEquals(0, bowl.violations()[1], 0.1);
    assertEquals(0.2, bowl.position()[2], 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5, -0.01, 0, 2})
  void slopeIsTheDerivativeOfTheCost(double violation) {
    Penalty penalty = new Multipliers(new Bowl(50, 0).withLimit(0, 0, 1), 0.5);
    penalty.observe(new double[] {1});
    double rise = penalty.cost(0, violation + 1e-6) - penalty.cost(0, violation - 1e-6);
    assertEquals(rise / 2e-6, penalty.slope(0, violation), 1e-8);
    assertEquals(0, penalty.cost(0, 0));
  }

  @Test
  void itNeedsAGradientOnlyIfItsInnerOptimizerDoes() {
    Optimizer blind =
        new Optimizer() {
          @Override
          public void minimize(Problem problem) {
            problem.advance();
          }

          @Override
          public boolean needsGradient() {
            return false;
          }
        };
    assertFalse(around(blind).needsGradient());
    assertTrue(around(adam()).needsGradient());
  }

  @Test
  void itCannotBeNestedInItself() {
    assertThrows(SetupException.class, () -> around(around(adam())));
  }
}
