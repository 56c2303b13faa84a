package org.waveloom.optimizer.gradient;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.testing.TestWiring;

class DescentTest {
  private final TestWiring link = new TestWiring();

  private Optimizer adam(Schedule rate, Decay decay) {
    return new Adam().create(new Adam.Parameters(rate, decay), link);
  }

  @Test
  void adamStartsByItsRateWhateverTheGradient() {
    Bowl bowl = new Bowl(1, 1000, -0.01, 0);
    adam(Bowl.constant(1e-3), Decay.LATE).minimize(bowl);
    assertArrayEquals(new float[] {1e-3f, -1e-3f, 0}, bowl.position(), 1e-8f);
  }

  @Test
  void adamFollowsThePublishedAlgorithmInEveryStage() {
    double position = 0;
    double mean = 0;
    double square = 0;
    for (int step = 1; step <= 30; step++) {
      mean = 0.9 * mean + 0.1 * (position - 1);
      square = 0.999 * square + 0.001 * Math.pow(position - 1, 2);
      double root = Math.sqrt(square / (1 - Math.pow(0.999, step)));
      position -= 0.1 * mean / (1 - Math.pow(0.9, step)) / (root + 1e-8);
    }
    Optimizer adam = adam(Bowl.constant(0.1), Decay.NONE);
    for (int stage = 0; stage < 2; stage++) {
      Bowl bowl = new Bowl(30, 1);
      adam.minimize(bowl);
      assertEquals(position, bowl.position()[0], 1e-5);
    }
  }

  @Test
  void sgdKeepsPartOfItsVelocity() {
    Bowl bowl = new Bowl(2, 1);
    new Sgd().create(new Sgd.Parameters(Bowl.constant(0.1), 0.5, Decay.NONE), link).minimize(bowl);
    assertEquals(0.1 + 0.1 * (0.5 + 0.9), bowl.position()[0], 1e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "LATE, 0.7, 1",
    "LATE, 0.85, 0.51",
    "LATE, 1, 0.02",
    "COSINE, 0.5, 0.51",
    "NONE, 1, 1"
  })
  void decayIsHalfACosine(Decay decay, double progress, double share) {
    assertEquals(3 * share, decay.applyTo(Bowl.constant(3), link).applyAsDouble(progress), 1e-12);
  }

  @Test
  void decayRemovesMostOfTheNoise() {
    Bowl steady = new Bowl(2000, new double[100]).withNoise(1);
    Bowl decayed = new Bowl(2000, new double[100]).withNoise(1);
    adam(Bowl.constant(0.1), Decay.NONE).minimize(steady);
    adam(Bowl.constant(0.1), Decay.LATE).minimize(decayed);
    assertTrue(decayed.loss() < steady.loss() / 4);
  }

  @Test
  void aScheduleReplacesTheDecay() {
    Schedule falling = new Bowl.Line(1, 0);
    assertEquals(0.125, Decay.LATE.applyTo(falling, link).applyAsDouble(0.875));
    link.setParameters = Set.of("decay");
    SetupException refusal = assertThrows(SetupException.class, () -> adam(falling, Decay.LATE));
    assertEquals(Optional.of("decay"), refusal.parameter());
  }

  @Test
  void aRateOfZeroIsRefused() {
    assertThrows(SetupException.class, () -> adam(Bowl.constant(0), Decay.LATE));
  }
}
