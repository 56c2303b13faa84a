package org.waveloom.demapper.gaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.testing.TestConstellations.qam;
import static org.waveloom.testing.TestConstellations.random;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.kernels.Llrs;
import org.waveloom.kernels.Llrs.LogLikelihood;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.ReferenceLlrs;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class GaussianDemapperTest {
  private final Demapper awgn =
      new Awgn().create(new Awgn.Parameters(true, Optional.empty()), new TestWiring());
  private final Demapper maxLog =
      new MaxLog().create(new MaxLog.Parameters(true, Optional.empty()), new TestWiring());

  @Test
  void llrsOf64QamEqualThoseOfNumPy() {
    double[] expected = {-45.518, -12.325, 5.661, -8.492, -3.886, -1.278};
    float[][] llrs = one(0.8f, 0.35f, 0.02, qam(64)).llrs(awgn);
    for (int bit = 0; bit < 6; bit++) {
      assertEquals(expected[bit], llrs[bit][0], 0.001);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-4, 0.5})
  void bpskAndQpskAreLinearInTheSymbol(double noise) {
    Constellation bpsk = Constellation.of(new double[] {1, -1}, new double[2]);
    for (Demapper demapper : List.of(awgn, maxLog)) {
      assertEquals(-4 * 0.3 / noise, one(0.3f, 5, noise, bpsk).llrs(demapper)[0][0], 1e-6 / noise);
      float[][] llrs = one(0.3f, -0.9f, noise, qam(4)).llrs(demapper);
      assertEquals(-Math.sqrt(8) * 0.3 / noise, llrs[0][0], 1e-6 / noise);
      assertEquals(Math.sqrt(8) * 0.9 / noise, llrs[1][0], 1e-6 / noise);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 32, 64, 128, 4096})
  void anyPointsMeetTheDefinitionAtAnyNoise(int order) {
    for (double noise : new double[] {1e-12, 1e-7, 1e-4, 0.02, 1, 1e12}) {
      assertMeetDefinition(TestReceived.noisy(random(order), order > 64 ? 17 : 275, noise));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 64, 1024, 4096})
  void squareQamSeparatesAndMeetsTheDefinition(int order) {
    Constellation uniform = qam(order);
    Constellation shaped = weighted(uniform, label -> Math.exp(-power(uniform, label)));
    for (Constellation constellation : List.of(uniform, shaped)) {
      assertEquals(2, Axis.of(constellation).size());
      assertMeetDefinition(TestReceived.noisy(constellation, 19, 1.0 / order));
    }
  }

  @Test
  void qamWithDependentPriorsDoesNotSeparate() {
    Constellation uneven = weighted(qam(16), label -> label == 7 ? 1.001 : 1);
    assertEquals(List.of(), Axis.of(uneven));
    assertMeetDefinition(TestReceived.noisy(uneven, 40, 0.1));
  }

  @Test
  void impossiblePointsCountForNothing() {
    assertMeetDefinition(TestReceived.noisy(weighted(qam(16), label -> label % 5), 40, 1e-4));
    float llr = one(-1, 1, 0.01, weighted(qam(4), label -> label < 2 ? 1 : 0)).llrs(awgn)[0][0];
    assertTrue(Float.isFinite(llr) && llr < -1e20, "LLR " + llr);
  }

  @Test
  void aSymbolThatIsNotANumberIsNotHidden() {
    for (Demapper demapper : List.of(awgn, maxLog)) {
      assertTrue(Float.isNaN(one(Float.NaN, 0, 0.1, random(16)).llrs(demapper)[0][0]));
    }
  }

  @Test
  void aLogLikelihoodAloneGivesExactLlrsWithPriors() {
    LogLikelihood laplace =
        (re, im, pointRe, pointIm) -> 7 - 300 * (Math.abs(re - pointRe) + Math.abs(im - pointIm));
    TestReceived received = TestReceived.noisy(random(32), 150, 0.05);
    ReferenceLlrs.assertExact(
        received, laplace, received.llrs((input, llrs) -> Llrs.exact(input, laplace, llrs)));
  }

  @Test
  void aLogLikelihoodMayRuleOutPoints() {
    LogLikelihood halfPlane = (re, im, pointRe, pointIm) -> Math.log(re * pointRe > 0 ? 1 : 0);
    float[][] llrs = one(-1, 1, 1, qam(4)).llrs((input, out) -> Llrs.exact(input, halfPlane, out));
    assertTrue(Float.isFinite(llrs[0][0]) && llrs[0][0] > 1e20);
    assertEquals(0, llrs[1][0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 64})
  void adjointsReachSymbolsPointsAndProbabilities(int order) {
    Constellation points = random(order);
    for (double noise : new double[] {0.3, 0.003}) {
      TestReceived received = TestReceived.noisy(points, 83, noise);
      Signal symbols = received.symbols();
      assertAdjoint(awgn, received, 1e-4, symbols.re(), symbols.im(), points.re(), points.im());
    }
    // Differences would drown in the rounding of large LLRs, which the priors hardly move.
    assertAdjoint(awgn, TestReceived.noisy(points, 83, 0.3), 0.01 / order, points.probabilities());
  }

  /** Symbols stay near their points, since differences are wrong across a kink of max-log. */
  @Test
  void adjointsHoldOnQamWhetherOrNotItIsLearned() {
    Constellation points = qam(16);
    Signal symbols = TestReceived.noisy(points, 300, 0.002).symbols().withNoiseVariance(0.1);
    TestReceived received = TestReceived.of(symbols, points);
    for (Demapper demapper : List.of(awgn, maxLog)) {
      assertAdjoint(demapper, received, 1e-3, symbols.re(), symbols.im());
      assertAdjoint(demapper, received, 1e-3, points.re(), points.im(), points.probabilities());
    }
  }

  @Test
  void nothingIsRecordedOutsideTraining() {
    TestReceived received = TestReceived.noisy(random(8), 5, 0.1).in(new TestFrame(0));
    assertFalse(received.frame().tape().tracks(received.llrs(awgn)[0]));
  }

  private static void assertAdjoint(
      Demapper demapper, TestReceived received, double step, float[]... inputs) {
    GradientCheck.assertAdjoint(
        List.of(inputs), step, frame -> Arrays.asList(received.in(frame).llrs(demapper)));
  }

  private void assertMeetDefinition(TestReceived received) {
    LogLikelihood gaussian =
        (re, im, pointRe, pointIm) ->
            -(Math.pow(re - pointRe, 2) + Math.pow(im - pointIm, 2)) / received.noiseVariance();
    ReferenceLlrs.assertExact(received, gaussian, received.llrs(awgn));
    ReferenceLlrs.assertMaxLog(received, gaussian, received.llrs(maxLog));
  }

  private static TestReceived one(float re, float im, double noise, Constellation constellation) {
    return TestReceived.of(
        Signal.of(new float[] {re}, new float[] {im}).withNoiseVariance(noise), constellation);
  }

  private static Constellation weighted(Constellation points, IntToDoubleFunction weight) {
    return Constellation.of(
        IntStream.range(0, points.order()).mapToDouble(label -> points.re()[label]).toArray(),
        IntStream.range(0, points.order()).mapToDouble(label -> points.im()[label]).toArray(),
        IntStream.range(0, points.order()).mapToDouble(weight).toArray());
  }

  private static double power(Constellation points, int label) {
    return Math.pow(points.re()[label], 2) + Math.pow(points.im()[label], 2);
  }
}
