package org.waveloom.examples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.chain.Demapper;
import org.waveloom.kernels.Llrs.LogLikelihood;
import org.waveloom.testing.ReferenceLlrs;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class TikhonovTest {
  /** The narrowest integrand is 0.01 rad wide, and a periodic one converges within its width. */
  private static final int ANGLES = 2048;

  @ParameterizedTest
  @CsvSource({"0.003, 0.001", "0.01, 0.05", "0.1, 0.3", "2, 0.02", "1, 5"})
  void llrsEqualThoseOfTheIntegralOverThePhase(double phaseVariance, double noiseVariance) {
    TestReceived received = TestReceived.noisy(TestConstellations.random(16), 32, noiseVariance);
    Demapper demapper =
        new Tikhonov().create(new Tikhonov.Parameters(phaseVariance), new TestWiring());
    ReferenceLlrs.assertExact(
        received, integral(phaseVariance, noiseVariance), received.llrs(demapper));
  }

  private static LogLikelihood integral(double phaseVariance, double noiseVariance) {
    return (re, im, pointRe, pointIm) -> {
      double[] exponents =
          IntStream.range(0, ANGLES)
              .mapToDouble(
                  step -> {
                    double cos = Math.cos(2 * Math.PI * step / ANGLES);
                    double sin = Math.sin(2 * Math.PI * step / ANGLES);
                    double errorRe = re - (pointRe * cos - pointIm * sin);
                    double errorIm = im - (pointRe * sin + pointIm * cos);
                    return (cos - 1) / phaseVariance
                        - (errorRe * errorRe + errorIm * errorIm) / noiseVariance;
                  })
              .toArray();
      double peak = Arrays.stream(exponents).max().orElseThrow();
      return peak
          + Math.log(Arrays.stream(exponents).map(e -> Math.exp(e - peak)).average().orElseThrow());
    };
  }
}
