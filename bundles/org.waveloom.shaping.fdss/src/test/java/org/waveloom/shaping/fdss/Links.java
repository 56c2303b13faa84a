package org.waveloom.shaping.fdss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.kernels.Elementwise;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.testing.TestWiring;

/** Windows, shapings and symbols for the tests. */
final class Links {
  private Links() {}

  static Fdss flat() {
    return new FlatWindow().create(new NoParameters(), new TestWiring());
  }

  static Fdss rrc() {
    return new RrcWindow().create(new NoParameters(), new TestWiring());
  }

  static Fdss polynomial(Design design, String coefficients) {
    return polynomial(design, coefficients, false, new TestWiring());
  }

  static Fdss polynomial(Design design, String coefficients, boolean learn, TestWiring link) {
    List<Double> numbers = Arrays.stream(coefficients.split(" ")).map(Double::valueOf).toList();
    return new PolynomialWindow()
        .create(
            new PolynomialWindow.Parameters(
                design, Optional.of(numbers), 10, Optional.empty(), learn),
            link);
  }

  /** Returns the paper's allocation: 384 subcarriers in an FFT of 1024. */
  static Shaping paper(int extension, Fdss window) {
    return shaping(384, extension, 1024, 0, 0, window);
  }

  static Shaping shaping(
      int subcarriers, int extension, int fft, int prefix, int overlap, Fdss window) {
    return new DftSOfdm()
        .create(
            new DftSOfdm.Parameters(subcarriers, extension, fft, window, prefix, overlap),
            new TestWiring());
  }

  static Signal noise(int length, long address) {
    Signal noise = Samples.zeros(length);
    RandomStream random = RandomStreams.open(address);
    random.gaussians(noise.re());
    random.gaussians(noise.im());
    return noise;
  }

  static Signal qpsk(int length, long address) {
    Signal symbols = noise(length, address);
    for (int i = 0; i < length; i++) {
      symbols.re()[i] = Math.copySign((float) Math.sqrt(0.5), symbols.re()[i]);
      symbols.im()[i] = Math.copySign((float) Math.sqrt(0.5), symbols.im()[i]);
    }
    return symbols;
  }

  static double energy(Signal signal) {
    return Elementwise.dot(signal.re(), signal.re()) + Elementwise.dot(signal.im(), signal.im());
  }

  static float[] enhancement(Shaping shaping, Frame frame) {
    return shaping.expose("noise-enhancement", frame).orElseThrow();
  }
}
