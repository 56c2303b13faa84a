package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.TestWiring;

class TheoryTest {
  private final TestWiring link = new TestWiring();
  private final Metric ser =
      new SerTheory().create(new SerTheory.Parameters(SerTheory.Formula.TIGHTEST), link);
  private final Metric ber = new BerTheory().create(new NoParameters(), link);

  private static double tail(double deviations) {
    return Erf.erfc(deviations / Math.sqrt(2)) / 2;
  }

  private static void assertRate(
      double expected, Metric metric, Constellation points, double noise) {
    assertEquals(expected, TestTrace.noisy(points, 1, noise, 0).value(metric), 1e-4 * expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1, 0.1, 0.01})
  void squareQamMeetsTheTextbook(double noise) {
    for (int order : new int[] {4, 16, 64, 256}) {
      double axis = 2 * (1 - 1 / Math.sqrt(order)) * tail(Math.sqrt(3 / noise / (order - 1)));
      assertRate(axis * (2 - axis), ser, Waveforms.qam(order), noise);
    }
    double gap = Math.sqrt(1 / (5 * noise));
    assertRate(
        (3 * tail(gap) + 2 * tail(3 * gap) - tail(5 * gap)) / 4, ber, Waveforms.qam(16), noise);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1, 0.1, 0.01})
  void bpskAndQpskMeetTheTextbookAtAnyAngle(double noise) {
    for (double angle : new double[] {0, 0.3, Math.PI / 4}) {
      assertRate(tail(Math.sqrt(2 / noise)), ber, Waveforms.psk(2, angle), noise);
      double axis = tail(Math.sqrt(1 / noise));
      assertRate(axis, ber, Waveforms.psk(4, angle), noise);
      assertRate(axis * (2 - axis), ser, Waveforms.psk(4, angle), noise);
    }
  }

  @Test
  void eightPskAgreesWithASimulation() {
    int symbols = 200_000;
    TestTrace trace = TestTrace.noisy(Waveforms.psk(8, 0), symbols, 1, 0);
    Metric counted = new Ser().create(new Ser.Parameters(Ser.Decision.NEAREST), link);
    assertEquals(trace.value(counted), trace.value(ser), 4 * 0.5 / Math.sqrt(symbols));
    assertEquals(counted.quantity().label(), ser.quantity().label());
  }

  @Test
  void otherConstellationsGetTheCappedUnionBound() {
    double root = Math.sqrt(3) / 2;
    Constellation star =
        Constellation.of(new double[] {0, 1, -0.5, -0.5}, new double[] {0, 0, root, -root});
    double spoke = Math.sqrt(4 / 3.0 / (2 * 0.2));
    assertRate(1.5 * (tail(spoke) + tail(Math.sqrt(3) * spoke)), ser, star, 0.2);
    assertRate(0.75, ser, star, 1e6);
    assertRate(0.5, ber, star, 1e6);
  }

  @Test
  void unequalProbabilitiesMoveTheThreshold() {
    Constellation skewed =
        Constellation.of(new double[] {1, -1}, new double[2], new double[] {9, 1});
    double shift = Math.log(9) / 4;
    double expected =
        0.9 * tail(Math.sqrt(2) * (1 + shift)) + 0.1 * tail(Math.sqrt(2) * (1 - shift));
    assertRate(expected, ser, skewed, 1);
  }

  @Test
  void noNoiseGivesNoErrors() {
    assertRate(0, ser, Waveforms.qam(16), 0);
    assertRate(0, ber, Waveforms.psk(8, 0), 1e-30);
  }

  @Test
  void theBitErrorRateOfACodedLinkIsRefused() {
    link.contribute("code-rate", 0.75);
    assertThrows(SetupException.class, () -> new BerTheory().create(new NoParameters(), link));
  }
}
