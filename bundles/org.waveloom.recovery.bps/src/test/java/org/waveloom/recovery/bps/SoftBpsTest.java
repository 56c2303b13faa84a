package org.waveloom.recovery.bps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.kernels.Elementwise;
import org.waveloom.recovery.bps.SoftBps.Evaluation;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class SoftBpsTest {
  private static final int WINDOW = 33;

  private final TestWiring link = new TestWiring();
  private final Constellation points = TestConstellations.random(8);

  private record Linear(double first, double last) implements Schedule {
    @Override
    public double at(double progress) {
      return first + (last - first) * progress;
    }

    @Override
    public boolean isConstant() {
      return first == last;
    }
  }

  private Recovery soft(
      Range range,
      Mean mean,
      Schedule temperature,
      boolean learn,
      Optional<Path> from,
      Evaluation evaluation) {
    return new SoftBps()
        .create(
            new SoftBps.Parameters(
                Optional.empty(), WINDOW, range, false, temperature, learn, from, mean, evaluation),
            link);
  }

  private Recovery soft(Range range, Mean mean, double temperature, boolean learn) {
    return soft(
        range,
        mean,
        new Linear(temperature, temperature),
        learn,
        Optional.empty(),
        Evaluation.SOFT);
  }

  private Recovery scheduled(double first, double last) {
    return soft(
        Range.FULL,
        Mean.CIRCULAR,
        new Linear(first, last),
        false,
        Optional.empty(),
        Evaluation.REGULAR);
  }

  @Test
  void estimateIsTheAngleOfThePhasorsWeightedAtTheScheduledTemperature() {
    TestFrame frame = new TestFrame(0);
    frame.training = OptionalDouble.of(0.5);
    TestReception input = TestReception.of(points, 80, 0.2, i -> 1).in(frame);
    Signal out = scheduled(0.007, 0.001).recover(input);
    double total = 0;
    for (int l = 0; l < 60; l++) {
      total += input.cost(40, WINDOW, l * Math.PI / 30);
    }
    double re = 0;
    double im = 0;
    for (int l = 0; l < 60; l++) {
      double weight = Math.exp(-input.cost(40, WINDOW, l * Math.PI / 30) / (0.004 * total));
      re += weight * Math.cos(l * Math.PI / 30);
      im += weight * Math.sin(l * Math.PI / 30);
    }
    assertEquals(0, input.excess(out, 40, Math.atan2(im, re)), 1e-4);
  }

  @Test
  void outsideTrainingItIsTheRegularSearch() {
    TestReception input = TestReception.of(points, 200, 0.1, i -> 0.01 * i);
    Recovery regular =
        new Bps().create(new Bps.Parameters(Optional.empty(), WINDOW, Range.FULL, false), link);
    assertArrayEquals(regular.recover(input).re(), scheduled(1, 1).recover(input).re());
  }

  @Test
  void onlyTheLinearMeanFailsAtTheSeam() {
    double seam = Math.PI - Math.PI / 60;
    TestReception input = TestReception.of(points, 80, 0, i -> seam);
    Signal circular = soft(Range.FULL, Mean.CIRCULAR, 1e-4, false).recover(input);
    Signal linear = soft(Range.FULL, Mean.LINEAR, 1e-4, false).recover(input);
    assertEquals(0, input.excess(circular, 40, seam), 0.01);
    assertEquals(Math.PI, Math.abs(input.excess(linear, 40, seam)), 0.5);
  }

  @Test
  void gradientReachesSymbolsPointsAndTemperature() {
    for (Mean mean : Mean.values()) {
      for (Range range : Range.values()) {
        Constellation own = range == Range.FULL ? points : TestConstellations.qam(4);
        TestReception input = TestReception.of(own, 70, 0.1, i -> 0.2);
        Recovery recovery = soft(range, mean, range == Range.FULL ? 0.01 : 0.05, true);
        float[] temperature = Objects.requireNonNull(link.weights.get("temperature"));
        for (List<float[]> inputs :
            List.of(
                List.of(input.symbols().re(), input.symbols().im(), own.re(), own.im()),
                List.of(temperature))) {
          GradientCheck.assertAdjoint(
              inputs,
              inputs.size() == 1 ? 0.03 : 1e-3,
              frame -> {
                Signal out = recovery.recover(input.in(frame));
                return List.of(out.re(), out.im());
              });
        }
      }
    }
  }

  @Test
  void outputIsFiniteWithNoNoiseOrHugeNoiseAtAnyTemperature() {
    for (double deviation : new double[] {0, 1e5}) {
      for (double temperature : new double[] {Temperature.LEAST, Temperature.MOST}) {
        TestReception input = TestReception.of(points, 80, deviation, i -> 0);
        Signal out = soft(Range.FULL, Mean.CIRCULAR, temperature, false).recover(input);
        assertTrue(Double.isFinite(Elementwise.sum(out.re())));
      }
    }
  }

  @Test
  void trainedTemperatureLoadsAsItWasSaved(@TempDir Path folder) throws IOException {
    Schedule unused = new Linear(1, 1);
    assertThrows(
        SetupException.class,
        () -> soft(Range.FULL, Mean.CIRCULAR, unused, false, Optional.of(folder), Evaluation.SOFT));
    Recovery trained = soft(Range.FULL, Mean.CIRCULAR, 0.01, true);
    Objects.requireNonNull(link.weights.get("temperature"))[0] = -1.2345f;
    trained.save(folder);
    Recovery loaded =
        soft(Range.FULL, Mean.CIRCULAR, unused, false, Optional.of(folder), Evaluation.SOFT);
    TestReception input = TestReception.of(points, 80, 0.1, i -> 1);
    assertArrayEquals(trained.recover(input).re(), loaded.recover(input).re());
  }
}
