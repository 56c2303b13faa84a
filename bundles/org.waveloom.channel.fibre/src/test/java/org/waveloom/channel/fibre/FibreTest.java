package org.waveloom.channel.fibre;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.kernels.Elementwise;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

/** The closed forms are from G. P. Agrawal, "Nonlinear Fiber Optics", chapters 3 to 5. */
class FibreTest {
  /** Of 17 ps/nm/km at 1550 nm, in ps^2/km. */
  private static final double BETA2 = -21.6826;

  private static final int LENGTH = 1000;
  private static final int OVERSAMPLING = 16;
  private static final double PICOSECONDS_PER_SAMPLE = 1e3 / 32 / OVERSAMPLING;

  private final TestWiring link = new TestWiring();

  FibreTest() {
    link.symbolRate = 32e9;
    link.samplesPerSymbol = OVERSAMPLING;
  }

  /** Returns quiet fibre at 1 mW, where a sample of unit power is 16 mW over the polarisations. */
  private Channel fibre(int spans, int steps, double loss, double dispersion, double kerr) {
    return new Fibre()
        .create(
            new Fibre.Parameters(0, spans, 80, steps, loss, dispersion, kerr, 1550, 5, false),
            link);
  }

  private static double time(int sample) {
    return (sample - LENGTH / 2.0) * PICOSECONDS_PER_SAMPLE;
  }

  private static Signal pulse(DoubleUnaryOperator shape) {
    Signal pulse = Signal.of(new float[LENGTH], new float[LENGTH]);
    for (int i = 0; i < LENGTH; i++) {
      pulse.re()[i] = (float) shape.applyAsDouble(time(i));
    }
    return pulse;
  }

  private static void assertField(
      DoubleUnaryOperator size, DoubleUnaryOperator phase, Signal field, double tolerance) {
    assertEquals(LENGTH, field.length());
    for (int i = 0; i < LENGTH; i++) {
      double amplitude = size.applyAsDouble(time(i));
      assertEquals(amplitude * Math.cos(phase.applyAsDouble(time(i))), field.re()[i], tolerance);
      assertEquals(amplitude * Math.sin(phase.applyAsDouble(time(i))), field.im()[i], tolerance);
    }
  }

  @Test
  void gaussianPulseBroadensAndChirpsAsTheClosedFormSays() {
    double width = 30;
    double spread = BETA2 * 160 / (width * width);
    double growth = 1 + spread * spread;
    Signal out =
        fibre(2, 3, 0.2, 17, 0)
            .apply(pulse(t -> Math.exp(-t * t / (2 * width * width))), new TestFrame(0));
    assertField(
        t -> Math.exp(-t * t / (2 * width * width * growth)) / Math.pow(growth, 0.25),
        t -> Math.atan(spread) / 2 - spread * t * t / (2 * width * width * growth),
        out,
        1e-5);
  }

  @Test
  void fundamentalSolitonKeepsItsShapeInOneAndTwoPolarisations() {
    double width = 25;
    for (int polarisations = 1; polarisations <= 2; polarisations++) {
      link.polarisations = polarisations;
      double gamma = polarisations == 1 ? 1.2 : 1.2 * 8 / 9;
      double peakWatts = -BETA2 / (gamma * width * width);
      DoubleUnaryOperator soliton = t -> Math.sqrt(peakWatts / 16e-3) / Math.cosh(t / width);
      List<Signal> fields =
          fibre(2, 160, 0, 17, 1.2)
              .applyToAll(Collections.nCopies(polarisations, pulse(soliton)), new TestFrame(0));
      for (Signal field : fields) {
        assertField(soliton, t -> gamma * peakWatts * 160 / 2, field, 1e-3);
      }
    }
  }

  @Test
  void selfPhaseModulationGathersOverTheEffectiveLength() {
    double alpha = 0.2 * Math.log(10) / 10;
    double effective = (1 - Math.exp(-alpha * 80)) / alpha;
    Signal out = fibre(3, 7, 0.2, 0, 1.2).apply(pulse(t -> 1), new TestFrame(0));
    assertField(t -> 1, t -> 3 * 1.2 * 16e-3 * effective, out, 1e-4);
  }

  @Test
  void fourAmplifiersLeaveAnSnrOf28point85Decibels() {
    link.polarisations = 2;
    Channel fibre =
        new Fibre().create(new Fibre.Parameters(2, 4, 80, 2, 0.2, 17, 1.2, 1550, 5, true), link);
    int samples = 1 << 15;
    Signal dark = Signal.of(new float[samples], new float[samples]);
    for (Signal out : fibre.applyToAll(List.of(dark, dark), new TestFrame(0))) {
      assertEquals(28.85, -10 * Math.log10(out.noiseVariance()), 0.005);
      assertEquals(1, energy(out) / samples / out.noiseVariance(), 4 / Math.sqrt(samples));
    }
  }

  @Test
  void coarseStepsArePointedOutWithANumberThatSuffices() {
    fibre(1, 80, 0.2, 17, 1.2);
    fibre(1, 10, 0.2, 17, 1.2);
    assertEquals(List.of(), link.notices);
    fibre(1, 2, 0.2, 17, 1.2);
    assertTrue(link.notices.get(0).endsWith("raise steps to 10"), link.notices.get(0));
  }

  @Test
  void compensationUndoesTheFibreBeforeIt() {
    DispersionCompensation.Parameters all =
        new DispersionCompensation.Parameters(Optional.empty(), 1550);
    assertThrows(SetupException.class, () -> new DispersionCompensation().create(all, link));
    Signal in = pulse(t -> Math.exp(-t * t / 2000));
    Signal dispersed = fibre(2, 1, 0.2, 17, 0).apply(in, new TestFrame(0));
    for (DispersionCompensation.Parameters parameters :
        List.of(all, new DispersionCompensation.Parameters(Optional.of(17.0 * 160), 1550))) {
      Signal out =
          new DispersionCompensation().create(parameters, link).apply(dispersed, new TestFrame(0));
      assertArrayEquals(in.re(), out.re(), 1e-5f);
      assertArrayEquals(in.im(), out.im(), 1e-5f);
    }
  }

  private Channel resample(double oversampling) {
    return new Resample().create(new Resample.Parameters(oversampling), link);
  }

  @Test
  void resamplingSamplesTheSamePulseWithTheSameEnergy() {
    DoubleUnaryOperator shape = t -> Math.exp(-t * t / 5000) * Math.cos(t / 20);
    Signal in = pulse(shape).withSampling(OVERSAMPLING, 40);
    for (double ratio : new double[] {3, 8, 0.25, 0.2}) {
      Signal out = resample(OVERSAMPLING * ratio).apply(in, new TestFrame(0));
      assertEquals(
          List.of(LENGTH * ratio, 40 * ratio), List.of((double) out.length(), (double) out.ramp()));
      assertEquals(energy(in), energy(out), 1e-4);
      for (int i = 0; i < out.length(); i++) {
        double time = time(0) + i / ratio * PICOSECONDS_PER_SAMPLE;
        assertEquals(shape.applyAsDouble(time) / Math.sqrt(ratio), out.re()[i], 1e-5);
      }
    }
    assertThrows(SetupException.class, () -> resample(24));
    assertThrows(SetupException.class, () -> resample(OVERSAMPLING));
  }

  @Test
  void linearBlocksHaveTheirAdjoints() {
    Signal in = Signal.of(new float[101], new float[101]);
    Channel compensation =
        new DispersionCompensation()
            .create(new DispersionCompensation.Parameters(Optional.of(50.0), 1550), link);
    for (Channel channel : List.of(resample(48), resample(4), compensation)) {
      GradientCheck.assertAdjoint(
          List.of(in.re(), in.im()),
          0.1,
          frame -> {
            Signal out = channel.apply(in, frame);
            return List.of(out.re(), out.im());
          });
    }
  }

  private static double energy(Signal signal) {
    return Elementwise.dot(signal.re(), signal.re()) + Elementwise.dot(signal.im(), signal.im());
  }
}
