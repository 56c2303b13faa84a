package org.waveloom.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;

class SpectralNoiseTest {
  private static final double RATE = 4096;
  private static final int SAMPLES = 2500;
  private static final int FRAMES = 400;

  /** The test kit builds on this bundle, so its frame is not at hand here. */
  private record PlainFrame(long index, RandomStream random, OptionalDouble training)
      implements Frame {
    PlainFrame(long index) {
      this(index, RandomStreams.open(index), OptionalDouble.empty());
    }

    @Override
    public double noiseVariance() {
      return 0;
    }

    @Override
    public Tape tape() {
      throw new AssertionError("noise has no gradient");
    }

    @Override
    public float[] floats(int length) {
      float[] values = new float[length];
      Arrays.fill(values, Float.NaN);
      return values;
    }

    @Override
    public int[] ints(int length) {
      return new int[length];
    }

    @Override
    public byte[] bytes(int length) {
      return new byte[length];
    }
  }

  @Test
  void thePeriodogramFollowsTheDensity() {
    DoubleUnaryOperator density = frequency -> 1e-3 / (1 + Math.pow(frequency / 100, 2));
    SpectralNoise noise = new SpectralNoise(density, RATE);
    int size = 2048;
    Fft fft = new Fft(size);
    double[] power = new double[size / 2];
    float[] samples = new float[SAMPLES];
    for (int frame = 0; frame < FRAMES; frame++) {
      noise.generate(samples, new PlainFrame(frame));
      float[] re = new float[size];
      float[] im = new float[size];
      for (int i = 0; i < size; i++) {
        re[i] = (float) (samples[SAMPLES - size + i] * Math.pow(Math.sin(Math.PI * i / size), 2));
      }
      fft.forward(re, im);
      for (int bin = 0; bin < power.length; bin++) {
        power[bin] += (re[bin] * re[bin] + im[bin] * im[bin]) / (0.375 * size * RATE * FRAMES);
      }
    }
    for (int bin = 3; bin < power.length - 2; bin++) {
      double expected = density.applyAsDouble(bin * RATE / size);
      assertEquals(expected, power[bin], 5 * expected / Math.sqrt(FRAMES), "bin " + bin);
    }
  }

  @Test
  void aSingleLineIsAPureToneOfTwiceItsTwoSidedPower() {
    float[] samples = new float[SAMPLES];
    for (int line : new int[] {1, 3, 6, 20, 24, 2047}) {
      SpectralNoise noise = new SpectralNoise(frequency -> frequency == line ? 1 : 0, RATE);
      double twiceCosine = 2 * Math.cos(2 * Math.PI * line / RATE);
      double power = 0;
      for (int frame = 0; frame < FRAMES; frame++) {
        noise.generate(samples, new PlainFrame(frame));
        for (int i = 2; i < SAMPLES; i++) {
          assertEquals(twiceCosine * samples[i - 1] - samples[i - 2], samples[i], 1e-5);
        }
        power += Elementwise.dot(samples, samples) / SAMPLES / FRAMES;
      }
      assertEquals(2, power, 5 * 2 * Math.sqrt(2.0 / FRAMES), "line " + line);
    }
  }

  @Test
  void theDensityIsEvaluatedOnlyForTheFirstFrame() {
    int[] calls = {0};
    SpectralNoise noise = new SpectralNoise(frequency -> ++calls[0], RATE);
    noise.generate(new float[64], new PlainFrame(0));
    calls[0] = 0;
    noise.generate(new float[64], new PlainFrame(1));
    assertEquals(0, calls[0]);
  }
}
