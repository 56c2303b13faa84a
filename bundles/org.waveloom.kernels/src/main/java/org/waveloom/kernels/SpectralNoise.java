package org.waveloom.kernels;

import static org.waveloom.kernels.ArrayLoops.CHUNK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Signal;

/**
 * Real Gaussian noise of a given spectrum. Each call shapes fresh white noise on a transform that
 * is at least one and a half times as long as the output, with nothing at zero frequency, and keeps
 * the first samples. Frequencies below the transform's resolution are therefore absent.
 *
 * <p>The real transform is split by radix. Noise of period P is noise of period P / 2 plus the odd
 * harmonics of P, and those are the real part of harmonics 1, 5, 9, ..., which take one complex
 * transform of P / 4 points. So no Gaussian number is wasted and no array is reordered.
 */
public final class SpectralNoise {
  private static final ArrayLoops LOOPS = ArrayLoops.fastest();
  private static final int SHORTEST_PERIOD = 512;

  private final DoubleUnaryOperator density;
  private final double sampleRate;
  private final Map<Integer, Synthesis> byLength = new HashMap<>();

  /**
   * Creates a generator for one worker.
   *
   * @param density the two-sided power spectral density, per hertz, at a positive frequency in
   *     hertz
   * @param sampleRate in hertz
   */
  public SpectralNoise(DoubleUnaryOperator density, double sampleRate) {
    this.density = density;
    this.sampleRate = sampleRate;
  }

  /** Returns the length of the transform behind an output of this many samples. */
  public static int transformLength(int samples) {
    return Math.max(1024, Integer.highestOneBit(samples + samples / 2 - 1) << 1);
  }

  /** Fills an array with one realisation. */
  public void generate(float[] out, Frame frame) {
    int length = transformLength(out.length);
    float[] period = frame.floats(length);
    byLength.computeIfAbsent(length, this::synthesis).fill(period, frame.random());
    System.arraycopy(period, 0, out, 0, out.length);
  }

  private Synthesis synthesis(int length) {
    double resolution = sampleRate / length;
    float[] gains = new float[SHORTEST_PERIOD];
    for (int harmonic = 1; harmonic < SHORTEST_PERIOD; harmonic++) {
      gains[harmonic] = (float) Math.sqrt(densityAt(harmonic, SHORTEST_PERIOD) * resolution);
    }
    List<OddHarmonics> doublings = new ArrayList<>();
    for (int period = 2 * SHORTEST_PERIOD; period <= length; period *= 2) {
      doublings.add(oddHarmonics(period, resolution));
    }
    return new Synthesis(Tones.of(gains), doublings);
  }

  private OddHarmonics oddHarmonics(int period, double resolution) {
    float[] gains = new float[period / 4];
    float[] cos = new float[period / 4];
    float[] sin = new float[period / 4];
    for (int i = 0; i < period / 4; i++) {
      // Each also stands for its mirror image, and so carries twice the power.
      gains[i] = (float) Math.sqrt(2 * densityAt(4 * i + 1, period) * resolution);
      cos[i] = (float) StrictMath.cos(2 * Math.PI * i / period);
      sin[i] = (float) StrictMath.sin(2 * Math.PI * i / period);
    }
    return new OddHarmonics(Tones.of(gains), cos, sin);
  }

  private double densityAt(int harmonic, int period) {
    return density.applyAsDouble(Math.min(harmonic, period - harmonic) * (sampleRate / period));
  }

  private record Synthesis(Tones shortest, List<OddHarmonics> doublings) {
    void fill(float[] sum, RandomStream random) {
      System.arraycopy(shortest.draw(random).re(), 0, sum, 0, SHORTEST_PERIOD);
      for (OddHarmonics doubling : doublings) {
        doubling.doublePeriod(sum, random);
      }
    }
  }

  /** Harmonics 1, 5, 9, ... of a period, as tones that a phasor moves up by one harmonic. */
  private record OddHarmonics(Tones tones, float[] cos, float[] sin) {
    /** From one quarter of the period to the next, their sum turns by a right angle. */
    void doublePeriod(float[] sum, RandomStream random) {
      Signal odd = tones.draw(random);
      int quarter = odd.length();
      for (int from = 0; from < quarter; from += CHUNK) {
        int to = Math.min(from + CHUNK, quarter);
        LOOPS.turn(odd, cos, sin, 1, odd, from, to);
        LOOPS.unfold(odd.re(), 1, sum, 0, 2 * quarter, from, to);
        LOOPS.unfold(odd.im(), -1, sum, quarter, 3 * quarter, from, to);
      }
    }
  }

  /** Evenly spaced complex tones with Gaussian amplitudes. */
  private record Tones(float[] gains, Fft fft, Signal samples) {
    static Tones of(float[] gains) {
      int count = gains.length;
      return new Tones(gains, new Fft(count), Signal.of(new float[count], new float[count]));
    }

    Signal draw(RandomStream random) {
      drawAmplitudes(samples.re(), random);
      drawAmplitudes(samples.im(), random);
      fft.inverse(samples.re(), samples.im());
      return samples;
    }

    private void drawAmplitudes(float[] amplitudes, RandomStream random) {
      random.gaussians(amplitudes);
      for (int i = 0; i < amplitudes.length; i++) {
        amplitudes[i] *= gains[i];
      }
    }
  }
}
