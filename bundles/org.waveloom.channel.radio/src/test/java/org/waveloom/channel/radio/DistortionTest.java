package org.waveloom.channel.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.kernels.Elementwise.dot;

import java.util.Random;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.kernels.Fft;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

/**
 * The amplifiers between two ideal root-raised-cosine filters, on 1024-QAM. The reference values
 * and their tolerances come from NumPy, on 400,000 symbols.
 */
@TestInstance(Lifecycle.PER_CLASS)
class DistortionTest {
  private static final int SYMBOLS = 1 << 18;
  private static final int OVERSAMPLING = 4;
  private static final int SAMPLES = SYMBOLS * OVERSAMPLING;
  private static final double ROLL_OFF = 0.15;

  private final Fft fft = new Fft(SAMPLES);
  private final Signal sent = draw();
  private final Signal waveform = filterInPlace(respaced(sent, 1, OVERSAMPLING));

  private static Signal draw() {
    Constellation points = TestConstellations.qam(1024);
    Random random = new Random(1);
    Signal symbols = Signal.of(new float[SYMBOLS], new float[SYMBOLS]);
    for (int i = 0; i < SYMBOLS; i++) {
      int label = random.nextInt(points.order());
      symbols.re()[i] = points.re()[label];
      symbols.im()[i] = points.im()[label];
    }
    return symbols;
  }

  /** Moves every {@code from}-th value to every {@code to}-th place. */
  private static float[] respaced(float[] values, int from, int to) {
    float[] moved = new float[SYMBOLS * to];
    for (int i = 0; i < SYMBOLS; i++) {
      moved[i * to] = values[i * from];
    }
    return moved;
  }

  private static Signal respaced(Signal signal, int from, int to) {
    return Signal.of(respaced(signal.re(), from, to), respaced(signal.im(), from, to));
  }

  private Signal filterInPlace(Signal signal) {
    fft.forward(signal.re(), signal.im());
    for (int bin = 0; bin < SAMPLES; bin++) {
      double frequency = Math.min(bin, SAMPLES - bin) / (double) SYMBOLS;
      double edge = Math.max(0, Math.min(1, (frequency - (1 - ROLL_OFF) / 2) / ROLL_OFF));
      float gain = (float) (Math.cos(Math.PI / 2 * edge) * Math.sqrt(OVERSAMPLING) / SAMPLES);
      signal.re()[bin] *= gain;
      signal.im()[bin] *= gain;
    }
    fft.inverse(signal.re(), signal.im());
    return signal;
  }

  private static double energy(Signal signal) {
    return dot(signal.re(), signal.re()) + dot(signal.im(), signal.im());
  }

  @ParameterizedTest
  @CsvSource({
    "saleh, 0, 0.972, 22.8",
    "saleh, 4.5, 1.021, 29.2",
    "saleh, 6, 1.029, 31.7",
    "saleh, 9, 1.040, 37.0",
    "limiter, 0, 0.695, 14.9",
    "limiter, 4.5, 0.956, 24.6",
    "limiter, 6, 0.991, 32.7",
    "limiter, 9, 1.000, Infinity"
  })
  void gainAndDistortionAreTheReferences(String type, double backOff, double gain, double ratio) {
    TestWiring link = new TestWiring();
    link.samplesPerSymbol = OVERSAMPLING;
    Channel amplifier =
        type.equals("saleh")
            ? new Saleh().create(new Saleh.Parameters(backOff, 1.05, 0.05, 0.2, 0.2), link)
            : new SoftLimiter().create(new SoftLimiter.Parameters(backOff, 0.8), link);
    Signal got =
        respaced(filterInPlace(amplifier.apply(waveform, new TestFrame(0))), OVERSAMPLING, 1);
    double re = (dot(got.re(), sent.re()) + dot(got.im(), sent.im())) / energy(sent);
    double im = (dot(got.im(), sent.re()) - dot(got.re(), sent.im())) / energy(sent);
    double distortion = 0;
    for (int i = 0; i < SYMBOLS; i++) {
      double errorRe = got.re()[i] - re * sent.re()[i] + im * sent.im()[i];
      double errorIm = got.im()[i] - re * sent.im()[i] - im * sent.re()[i];
      distortion += errorRe * errorRe + errorIm * errorIm;
    }
    double measured = 10 * Math.log10((re * re + im * im) * energy(sent) / distortion);
    assertEquals(gain, Math.hypot(re, im), 0.002);
    assertTrue(
        Double.isFinite(ratio) ? Math.abs(measured - ratio) < 0.2 : measured > 60,
        measured + " dB");
  }
}
