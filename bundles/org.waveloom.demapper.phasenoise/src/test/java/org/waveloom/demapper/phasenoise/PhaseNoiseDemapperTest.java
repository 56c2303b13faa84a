package org.waveloom.demapper.phasenoise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.testing.TestConstellations.qam;
import static org.waveloom.testing.TestConstellations.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.kernels.Llrs.LogLikelihood;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.ReferenceLlrs;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class PhaseNoiseDemapperTest {
  enum Model {
    LPN,
    HSNR;

    Demapper create(TestWiring link) {
      return this == LPN
          ? new LowPhaseNoise().create(new LowPhaseNoise.Parameters(Optional.empty()), link)
          : new HighSnr().create(new HighSnr.Parameters(Optional.empty()), link);
    }

    Demapper create() {
      TestWiring link = new TestWiring();
      Signal pilot = Signal.of(new float[] {1}, new float[1]);
      link.pilots =
          Optional.of(new PilotLayout(8, 0, List.of(), List.of(new PilotLayout.Group(0, pilot))));
      return create(link);
    }

    /** Adds four pilots whose two coordinates stray by exactly these mean squares. */
    TestReceived withPilots(TestReceived received, double radial, double angular) {
      Signal sent = Signal.of(new float[4], new float[4]);
      Signal pilots = Signal.of(new float[4], new float[4]);
      for (int i = 0; i < 4; i++) {
        double first = 1 + (i < 2 ? 1 : -1) * Math.sqrt(radial);
        double second = (i % 2 == 0 ? 1 : -1) * Math.sqrt(angular);
        Complex gain =
            this == LPN ? new Complex(first, second) : ComplexUtils.polar2Complex(first, second);
        Complex pilot = ComplexUtils.polar2Complex(1, 2 * i);
        sent.re()[i] = (float) pilot.getReal();
        sent.im()[i] = (float) pilot.getImaginary();
        pilots.re()[i] = (float) pilot.multiply(gain).getReal();
        pilots.im()[i] = (float) pilot.multiply(gain).getImaginary();
      }
      return received.withPilots(pilots, sent);
    }

    LogLikelihood definition(double noise, double phase) {
      return (re, im, pointRe, pointIm) -> {
        double radius = Math.hypot(pointRe, pointIm);
        Complex turned =
            new Complex(re, im)
                .multiply(ComplexUtils.polar2Complex(1, -Math.atan2(pointIm, pointRe)));
        double radial = (this == LPN ? turned.getReal() : turned.abs()) - radius;
        double tangential = this == LPN ? turned.getImaginary() : radius * turned.getArgument();
        double spread = phase * radius * radius + noise;
        return -(radial * radial / noise
                + tangential * tangential / spread
                + Math.log(spread / noise))
            / 2;
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void llrsOf64QamEqualThoseOfNumPy(Model model) {
    double[] expected =
        model == Model.LPN
            ? new double[] {-38.542, -7.867, 4.584, -6.184, -3.847, -0.824}
            : new double[] {-28.096, -7.393, 4.285, -6.158, -3.862, -0.793};
    Signal symbol = Signal.of(new float[] {0.8f}, new float[] {0.35f});
    float[][] llrs =
        model.withPilots(TestReceived.of(symbol, qam(64)), 0.01, 0.02).llrs(model.create());
    for (int bit = 0; bit < 6; bit++) {
      assertEquals(expected[bit], llrs[bit][0], 0.001);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyPointsMeetTheDefinitionEvenOneAtTheOrigin(Model model) {
    for (int order : new int[] {2, 16, 128, 4096}) {
      TestReceived received = TestReceived.noisy(withOrigin(order), order > 128 ? 3 : 70, 0.02);
      assertMeetsDefinition(model, model.withPilots(received, 0.01, 0.04), 0.01, 0.03);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aNegativeEstimateOfThePhaseVarianceCountsAsZero(Model model) {
    TestReceived received = TestReceived.noisy(random(16), 70, 0.02);
    assertMeetsDefinition(model, model.withPilots(received, 0.01, 0.002), 0.01, 0);
  }

  @ParameterizedTest
  @EnumSource
  void llrsAndGradientsAreFiniteWithoutNoiseAndInHugeNoise(Model model) {
    for (double noise : new double[] {0, 1e12}) {
      Constellation one = Constellation.of(new double[] {1, 1}, new double[2]);
      TestFrame frame = new TestFrame(0);
      TestReceived received =
          TestReceived.noisy(withOrigin(64), 64, noise)
              .withPilots(
                  TestReceived.noisy(one, 32, noise).symbols(),
                  TestReceived.noisy(one, 32, 0).symbols())
              .in(frame);
      inputs(received).forEach(frame.tape()::watch);
      List<float[]> results = new ArrayList<>(List.of(received.llrs(model.create())));
      results.forEach(llrs -> Arrays.fill(frame.tape().gradient(llrs), 1));
      frame.tape().backward();
      inputs(received).forEach(input -> results.add(frame.tape().gradient(input)));
      for (float[] values : results) {
        for (float value : values) {
          assertTrue(Float.isFinite(value), "at noise variance " + noise);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void adjointsReachSymbolsPointsProbabilitiesAndPilots(Model model) {
    for (double angular : new double[] {0.05, 0.005}) {
      TestReceived received =
          model.withPilots(TestReceived.noisy(random(32), 141, 0.04), 0.02, angular);
      GradientCheck.assertAdjoint(
          inputs(received), 2e-4, frame -> Arrays.asList(received.in(frame).llrs(model.create())));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLinkWithoutResidualPilotsIsRefused(Model model) {
    TestWiring link = new TestWiring();
    for (PilotLayout layout : Arrays.asList(null, new PilotLayout(8, 0, List.of(), List.of()))) {
      link.pilots = Optional.ofNullable(layout);
      assertEquals(
          (model == Model.LPN ? "pnd-lpn" : "pnd-hsnr")
              + " needs residual pilots: set pilots.residual to 1 or more",
          assertThrows(SetupException.class, () -> model.create(link)).getMessage());
    }
  }

  /** Rounding a pilot or an angle moves an error of 0.1 by up to 4e-6 of itself. */
  private static void assertMeetsDefinition(
      Model model, TestReceived received, double noise, double phase) {
    ReferenceLlrs.assertExact(
        received, model.definition(noise, phase), 1e-5, received.llrs(model.create()));
  }

  private static List<float[]> inputs(TestReceived received) {
    return List.of(
        received.symbols().re(),
        received.symbols().im(),
        received.constellation().re(),
        received.constellation().im(),
        received.constellation().probabilities(),
        received.residualPilots().re(),
        received.residualPilots().im());
  }

  private static Constellation withOrigin(int order) {
    Constellation constellation = random(order);
    constellation.re()[1] = 0;
    constellation.im()[1] = 0;
    return constellation;
  }
}
