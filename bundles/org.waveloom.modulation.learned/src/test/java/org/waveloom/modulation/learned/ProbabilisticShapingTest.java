package org.waveloom.modulation.learned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.Modulation;
import org.waveloom.modulation.learned.LearnedModulation.Shaping;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class ProbabilisticShapingTest {
  private final TestWiring link = new TestWiring();

  ProbabilisticShapingTest() {
    link.contribute("linewidth", 30e3);
  }

  private Modulation learned(
      Shaping shaping, int symmetry, boolean inputs, Optional<Double> snr, Optional<Path> from) {
    return new LearnedModulation()
        .create(
            new LearnedModulation.Parameters(
                Optional.empty(),
                Optional.of(16),
                0,
                shaping,
                symmetry,
                inputs,
                inputs,
                snr,
                Optional.empty(),
                4,
                from,
                false),
            link);
  }

  private Modulation trained(Shaping shaping, int symmetry, boolean inputs) {
    return moved(learned(shaping, symmetry, inputs, Optional.empty(), Optional.empty()));
  }

  private Modulation boltzmann(Optional<Double> lambda, boolean inputs, Optional<Path> from) {
    return new MaxwellBoltzmann()
        .create(
            new MaxwellBoltzmann.Parameters(
                64, lambda, inputs, inputs, Optional.empty(), Optional.empty(), 4, from, false),
            link);
  }

  /** Moves every weight at random, as training would. */
  private Modulation moved(Modulation modulation) {
    Random random = new Random(1);
    for (float[] weights : link.weights.values()) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] += (float) (0.5 * random.nextGaussian());
      }
    }
    return modulation;
  }

  private static float[][] arrays(Constellation points) {
    return new float[][] {points.re(), points.im(), points.probabilities()};
  }

  private static float[][] at(Modulation modulation, double noiseVariance) {
    return arrays(modulation.constellation(new TestFrame(0, noiseVariance)));
  }

  @Test
  void maxwellBoltzmannHasTheReferenceEntropies() {
    double[][] entropyByLambda = {{1.532, 5.5444}, {0.834, 5.8377}, {0.318, 5.9737}};
    for (double[] row : entropyByLambda) {
      assertEquals(
          row[1],
          boltzmann(Optional.of(row[0]), false, Optional.empty()).constellation().entropy(),
          3e-4);
    }
    assertEquals(Set.of(), link.weights.keySet());
  }

  @Test
  void maxwellBoltzmannWithoutShapingIs5gQam() {
    Constellation points = boltzmann(Optional.of(0.0), false, Optional.empty()).constellation();
    assertArrayEquals(TestConstellations.qam(64).re(), points.re(), 1e-6f);
    assertArrayEquals(TestConstellations.qam(64).im(), points.im(), 1e-6f);
  }

  @Test
  void powerIsOneUnderTheProbabilitiesAndSymmetricBitsAreFair() {
    Constellation points = trained(Shaping.JOINT, 2, true).constellation();
    double power = 0;
    double[] byFirstBits = new double[4];
    for (int label = 0; label < 16; label++) {
      power +=
          points.probabilities()[label]
              * Math.pow(Math.hypot(points.re()[label], points.im()[label]), 2);
      byFirstBits[label / 4] += points.probabilities()[label];
    }
    assertFalse(points.isUniform());
    assertEquals(1, power, 1e-6);
    assertArrayEquals(new double[] {0.25, 0.25, 0.25, 0.25}, byFirstBits, 1e-6);
    assertThrows(SetupException.class, () -> trained(Shaping.JOINT, 4, false));
  }

  @Test
  void probabilisticShapingLearnsNoPoints() {
    trained(Shaping.PROBABILISTIC, 0, false);
    assertEquals(Set.of("logits"), link.weights.keySet());
  }

  @Test
  void gradientReachesEveryWeightOfJointShaping() {
    assertGradient(trained(Shaping.JOINT, 1, true));
  }

  @Test
  void gradientReachesEveryWeightOfLambda() {
    assertGradient(moved(boltzmann(Optional.empty(), true, Optional.empty())));
  }

  /** Large biases keep the ReLUs from bending within a step, where differences would be wrong. */
  private void assertGradient(Modulation modulation) {
    link.weights.forEach(
        (name, values) -> {
          if (name.endsWith("biases")) {
            System.arraycopy(new float[] {5, -5, 5, 5}, 0, values, 0, values.length);
          }
        });
    List<float[]> weights = List.copyOf(link.weights.values());
    GradientCheck.assertAdjoint(
        weights, 1e-2, frame -> List.of(arrays(modulation.constellation(frame))));
  }

  @Test
  void givenSnrReplacesTheChannels() {
    Modulation listening = trained(Shaping.JOINT, 0, true);
    Modulation told = learned(Shaping.JOINT, 0, true, Optional.of(20.0), Optional.empty());
    assertArrayEquals(at(listening, 0.01), at(told, 0.5));
    assertFalse(Arrays.deepEquals(at(listening, 0.01), at(listening, 0.5)));
  }

  @Test
  void savedModelsLoadBitForBitUnderAnyConditions(@TempDir Path folder) throws IOException {
    for (boolean inputs : new boolean[] {false, true}) {
      for (Shaping shaping : Shaping.values()) {
        link.weights.clear();
        Modulation trained = trained(shaping, shaping == Shaping.JOINT ? 1 : 0, inputs);
        trained.save(folder);
        Modulation loaded =
            learned(Shaping.GEOMETRIC, 0, false, Optional.empty(), Optional.of(folder));
        assertArrayEquals(at(trained, 0.3), at(loaded, 0.3));
      }
      Modulation trained = moved(boltzmann(Optional.empty(), inputs, Optional.empty()));
      trained.save(folder);
      assertArrayEquals(
          at(trained, 0.3), at(boltzmann(Optional.empty(), false, Optional.of(folder)), 0.3));
    }
  }
}
