package org.waveloom.phasenoise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.phasenoise.Wiener.Start;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class SamplesTest {
  private final TestWiring link = new TestWiring();

  @ParameterizedTest
  @CsvSource({"120e9, 0.0321", "220e9, 0.1078"})
  void bothSubTerahertzOscillatorsTogetherHaveTheReferenceVariance(
      double carrier, double variance) {
    link.carrier = carrier;
    link.samplesPerSymbol = 4;
    PhaseNoise transmitter =
        new PoleZero()
            .create(
                new PoleZero.Parameters(
                    "lmx2595",
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()),
                link);
    PhaseNoise receiver = userEquipment();
    SummaryStatistics power = new SummaryStatistics();
    for (int frame = 0; frame < 1000; frame++) {
      float[] first = draw(transmitter, 17664, 2 * frame);
      float[] second = draw(receiver, 17664, 2 * frame + 1);
      double sum = 0;
      for (int i = 0; i < first.length; i++) {
        sum += (first[i] + second[i]) * (first[i] + second[i]);
      }
      power.addValue(sum / first.length);
    }
    assertMean(variance, power);
  }

  @Test
  void generatedSamplesHaveTheModelsSpectrumInEveryOctave() {
    int length = 4096;
    PhaseNoise model = userEquipment();
    Spectrum spectrum = Tr38803.spectrum(Tr38803.Preset.UE1, link.carrier);
    List<double[]> periodograms =
        IntStream.range(0, 100).mapToObj(frame -> periodogram(draw(model, length, frame))).toList();
    // The window smears the steep spectrum of the lowest bins.
    for (int low = 16; low < length / 2; low *= 2) {
      SummaryStatistics ratio = new SummaryStatistics();
      for (double[] periodogram : periodograms) {
        double sum = 0;
        for (int bin = low; bin < 2 * low; bin++) {
          sum +=
              periodogram[bin] / spectrum.density().applyAsDouble(bin * link.sampleRate() / length);
        }
        ratio.addValue(sum / low);
      }
      assertMean(1, ratio);
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "4"})
  void aWienerPhaseSpreadsBy2PiLinewidthASecondAtEveryOversampling(int oversampling) {
    link.samplesPerSymbol = oversampling;
    PhaseNoise model = wiener(1e6, Start.ZERO);
    SummaryStatistics square = new SummaryStatistics();
    for (int frame = 0; frame < 5000; frame++) {
      float[] phase = draw(model, 100 * oversampling + 1, frame);
      assertEquals(0, phase[0]);
      square.addValue(Math.pow(phase[100 * oversampling], 2));
    }
    assertMean(2 * Math.PI * 1e6 * 100 / link.symbolRate, square);
    assertEquals(1e6, link.contributed("linewidth").orElseThrow());
  }

  @Test
  void aLongWalkIsTheExactSumOfItsStepsUpToWholeTurns() {
    float[] phase = draw(wiener(link.symbolRate / (2 * Math.PI), Start.ZERO), 1 << 20, 0);
    float[] steps = new float[phase.length];
    new TestFrame(0).random().gaussians(steps);
    double sum = 0;
    double worst = 0;
    for (int i = 0; i < phase.length; i++) {
      worst = Math.max(worst, Math.abs(Math.IEEEremainder(phase[i] - sum, 2 * Math.PI)));
      sum += steps[i];
    }
    assertEquals(0, worst, 4e-6);
  }

  @Test
  void zeroLinewidthHoldsAStartThatIsUniformOnTheCircle() {
    PhaseNoise model = wiener(0, Start.RANDOM);
    SummaryStatistics square = new SummaryStatistics();
    for (int frame = 0; frame < 2000; frame++) {
      float[] phase = draw(model, 8, frame);
      assertEquals(phase[0], phase[7]);
      square.addValue(phase[0] * phase[0]);
    }
    assertMean(Math.PI * Math.PI / 3, square);
    assertEquals(List.of(), model.figures());
  }

  @Test
  void aLevelAndAnOffsetGiveTheLinewidthButALevelAloneIsRefused() {
    Optional<Double> level = Optional.of(-80.0);
    new Wiener()
        .create(new Wiener.Parameters(Optional.empty(), level, Optional.of(1e5), Start.ZERO), link);
    assertEquals(200 * Math.PI, link.contributed("linewidth").orElseThrow(), 1e-9);
    Wiener.Parameters half =
        new Wiener.Parameters(Optional.empty(), level, Optional.empty(), Start.ZERO);
    assertThrows(SetupException.class, () -> new Wiener().create(half, link));
  }

  @Test
  void aGaussianPhaseHasItsVarianceAndNoMemory() {
    float[] phase = draw(new Gaussian().create(new Gaussian.Parameters(0.02), link), 100_000, 0);
    SummaryStatistics square = new SummaryStatistics();
    SummaryStatistics product = new SummaryStatistics();
    for (int i = 1; i < phase.length; i++) {
      square.addValue(phase[i] * phase[i]);
      product.addValue(phase[i] * phase[i - 1]);
    }
    assertMean(0.02, square);
    assertMean(0, product);
  }

  @Test
  void theChannelTurnsBothPolarisationsByItsModelsPhase() {
    PhaseNoise model = wiener(1e7, Start.RANDOM);
    float[] ones = new float[100];
    Arrays.fill(ones, 1);
    List<Signal> sent = List.of(Signal.of(ones, new float[100]), Signal.of(new float[100], ones));
    List<Signal> received = channel(model).applyToAll(sent, new TestFrame(3));
    float[] phase = draw(model, 100, 3);
    for (int i = 0; i < phase.length; i++) {
      assertEquals(Math.cos(phase[i]), received.get(0).re()[i], 1e-6);
      assertEquals(Math.sin(phase[i]), received.get(0).im()[i], 1e-6);
    }
    assertArrayEquals(received.get(0).re(), received.get(1).im());
    assertEquals("wiener 10 MHz", channel(model).figures().get(0).series().get(0).name());
  }

  @Test
  void theChannelsAdjointMatchesFiniteDifferences() {
    Signal sent = Signal.of(new float[50], new float[50]);
    new TestFrame(9).random().gaussians(sent.re());
    Channel channel = channel(wiener(1e7, Start.RANDOM));
    GradientCheck.assertAdjoint(
        List.of(sent.re(), sent.im()),
        0.01,
        frame -> {
          Signal received = channel.apply(sent, frame);
          return List.of(received.re(), received.im());
        });
  }

  /** Returns the two-sided density, through a Hann window. */
  private double[] periodogram(float[] phase) {
    double[] windowed = new double[phase.length];
    Arrays.setAll(windowed, i -> phase[i] * Math.pow(Math.sin(Math.PI * i / phase.length), 2));
    Complex[] bins =
        new FastFourierTransformer(DftNormalization.UNITARY)
            .transform(windowed, TransformType.FORWARD);
    return Arrays.stream(bins)
        .mapToDouble(bin -> bin.abs() * bin.abs() / 0.375 / link.sampleRate())
        .toArray();
  }

  private Channel channel(PhaseNoise model) {
    return new PhaseNoiseChannel().create(new PhaseNoiseChannel.Parameters(model), link);
  }

  private PhaseNoise userEquipment() {
    return new Tr38803().create(new Tr38803.Parameters(Tr38803.Preset.UE1), link);
  }

  private PhaseNoise wiener(double linewidth, Start start) {
    return new Wiener()
        .create(
            new Wiener.Parameters(
                Optional.of(linewidth), Optional.empty(), Optional.empty(), start),
            link);
  }

  private static float[] draw(PhaseNoise model, int samples, int index) {
    TestFrame frame = new TestFrame(index);
    float[] phase = frame.floats(samples);
    model.generate(phase, frame);
    return phase;
  }

  /** Allows four standard errors. */
  private static void assertMean(double expected, SummaryStatistics values) {
    assertEquals(expected, values.getMean(), 4 * Math.sqrt(values.getVariance() / values.getN()));
  }
}
