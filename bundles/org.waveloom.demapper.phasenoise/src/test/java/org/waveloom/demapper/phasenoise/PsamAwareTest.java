package org.waveloom.demapper.phasenoise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.testing.TestConstellations.qam;
import static org.waveloom.testing.TestConstellations.random;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.kernels.Llrs;
import org.waveloom.kernels.Llrs.LogLikelihood;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.ReferenceLlrs;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class PsamAwareTest {
  private static final PilotLayout PILOTS =
      new PilotLayout(
          50, 0, List.of(new Group(25, Signal.of(new float[] {1}, new float[1]))), List.of());

  private static TestWiring link() {
    TestWiring link = new TestWiring();
    link.pilots = Optional.of(PILOTS);
    link.symbolRate = 25.6e6;
    return link;
  }

  private static Demapper create(Optional<Double> linewidth, TestWiring link) {
    return new PsamAware().create(new PsamAware.Parameters(linewidth, Optional.empty()), link);
  }

  private static float[][] llrs(TestReceived received, float concentration) {
    float[] concentrations = new float[received.symbols().length()];
    Arrays.fill(concentrations, concentration);
    return received.llrs((input, llrs) -> Llrs.tikhonov(input, concentrations, llrs));
  }

  /** The reference's mean is over the 49 data symbols between two pilots. */
  @Test
  void theResidualVarianceHasTheReferenceMeanAndGrowsAtTheEnds() {
    double noise = Math.pow(10, -2.4);
    float[] concentrations =
        InterpolationError.of(PILOTS, 98).concentrations(1.542e-5, noise, new TestFrame(0));
    double mean = IntStream.range(25, 74).mapToDouble(i -> 1 / concentrations[i]).sum() / 49;
    assertEquals(1.445e-3, mean, 1e-6);
    assertEquals(25 * 1.542e-5 + noise / 2, 1 / concentrations[0], 1e-8);
    assertEquals(24 * 1.542e-5 + noise / 2, 1 / concentrations[97], 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1, 3", "8, 1e12, 1e-12", "64, 0.01, 20", "1024, 0.004, 700", "4096, 1e-5, 1e5"})
  void llrsMeetTheDefinition(int order, double noise, float concentration) {
    TestReceived received = TestReceived.noisy(random(order), 21, noise);
    LogLikelihood definition =
        (re, im, pointRe, pointIm) -> {
          double length =
              Math.hypot(
                  2 * (re * pointRe + im * pointIm) / noise + concentration,
                  2 * (im * pointRe - re * pointIm) / noise);
          double powers = re * re + im * im + pointRe * pointRe + pointIm * pointIm;
          return length - concentration - powers / noise - Math.log1p(2 * Math.PI * length) / 2;
        };
    ReferenceLlrs.assertExact(received, definition, 2e-5, llrs(received, concentration));
  }

  /** The approximation of ln I0 errs by under 0.25 / u, and the points that count have u > 100. */
  @Test
  void llrsAreThoseOfIntegratingOverThePhase() {
    TestReceived received = TestReceived.noisy(qam(64), 9, 0.02);
    LogLikelihood integral =
        (re, im, pointRe, pointIm) -> {
          double sum = 0;
          for (int step = 0; step < 400; step++) {
            double cos = Math.cos(Math.PI * step / 200);
            double sin = Math.sin(Math.PI * step / 200);
            double distance =
                Math.hypot(re - pointRe * cos + pointIm * sin, im - pointIm * cos - pointRe * sin);
            sum += Math.exp(200 * (cos - 1) - distance * distance / 0.02);
          }
          return Math.log(sum);
        };
    ReferenceLlrs.assertExact(received, integral, 1e-3, llrs(received, 200));
  }

  @Test
  void withoutNoiseTheSignsSpellTheLabel() {
    Constellation points = qam(1024);
    float[][] llrs =
        TestReceived.of(points.points(), points).llrs(create(Optional.of(63.0), link()));
    for (int label = 0; label < points.order(); label++) {
      for (int bit = 0; bit < llrs.length; bit++) {
        assertTrue(Float.isFinite(llrs[bit][label]));
        assertEquals(points.bit(label, bit) == 1, llrs[bit][label] > 0);
      }
    }
  }

  @Test
  void theAdjointReachesSymbolsPointsAndProbabilities() {
    Constellation points = random(16);
    TestReceived received = TestReceived.noisy(points, 98, 0.1);
    Demapper demapper = create(Optional.of(1e4), link());
    Signal symbols = received.symbols();
    GradientCheck.assertAdjoint(
        List.of(symbols.re(), symbols.im(), points.re(), points.im(), points.probabilities()),
        5e-4,
        frame -> Arrays.asList(received.in(frame).llrs(demapper)));
  }

  @Test
  void theLinewidthIsTheChannelsUnlessItIsGiven() {
    TestReceived received = TestReceived.noisy(qam(16), 49, 0.01);
    TestWiring link = link();
    link.contribute("linewidth", 1e4);
    assertEquals(
        received.llrs(create(Optional.of(1e4), link()))[0][0],
        received.llrs(create(Optional.empty(), link))[0][0]);
    TestWiring quiet = link();
    create(Optional.empty(), quiet);
    assertTrue(link.notices.isEmpty() && quiet.notices.get(0).contains("set its linewidth"));
  }

  @Test
  void aLinkWithoutPilotsIsRefused() {
    SetupException refusal =
        assertThrows(SetupException.class, () -> create(Optional.empty(), new TestWiring()));
    assertTrue(refusal.getMessage().contains("set link.pilots to psam"));
  }
}
