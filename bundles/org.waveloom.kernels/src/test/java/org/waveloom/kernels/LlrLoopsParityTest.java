package org.waveloom.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Signal;

class LlrLoopsParityTest {
  private static final int WIDTH = 48;

  @BeforeEach
  void needsVectors() {
    assumeTrue(Simd.available());
  }

  @Test
  void vectorSumsGiveTheBitsOfScalarSums() {
    for (double range : new double[] {3, 60, 1e7, 1e14}) {
      assertArrayEquals(sums(new ScalarSumLoops(), range), sums(new VectorSumLoops(), range));
    }
  }

  @Test
  void vectorCloudsGiveTheBitsOfScalarClouds() {
    assertArrayEquals(clouds(new ScalarCloudLoops()), clouds(new VectorCloudLoops()));
  }

  @Test
  void vectorTikhonovCostsHaveTheBitsOfScalarOnes() {
    assertArrayEquals(tikhonov(new ScalarTikhonovLoops()), tikhonov(new VectorTikhonovLoops()));
  }

  @Test
  void theCheaperCloudLoopsGiveTheBitsOfTheGeneralOne() {
    Random random = new Random(3);
    float[] re = uniform(random, WIDTH, -3, 3);
    float[] im = uniform(random, WIDTH, -3, 3);
    for (CloudLoops loops : List.of(new ScalarCloudLoops(), new VectorCloudLoops())) {
      float[] table = uniform(random, CloudLoops.FIELDS, 0, 2);
      float[] general = new float[WIDTH];
      float[] cheap = new float[WIDTH];
      table[CloudLoops.ALONG_IM] = 0;
      table[CloudLoops.ACROSS_RE] = 0;
      loops.costs(re, im, table, 0, general);
      loops.uprightCosts(re, im, table, 0, cheap);
      assertArrayEquals(general, cheap);
      table[CloudLoops.ALONG_RE] = 0;
      loops.costs(re, im, table, 0, general);
      loops.axisCosts(im, CloudLoops.CENTRE_IM, CloudLoops.ACROSS_IM, table, 0, cheap);
      assertArrayEquals(general, cheap);
    }
  }

  private static float[][] tikhonov(TikhonovLoops loops) {
    Random random = new Random(4);
    TikhonovLoops.Tile tile =
        new TikhonovLoops.Tile(
            uniform(random, WIDTH, -2, 2),
            uniform(random, WIDTH, -2, 2),
            uniform(random, WIDTH, 0, 900),
            uniform(random, 3, -2, 2),
            uniform(random, 3, -2, 2),
            uniform(random, 3, 0, 2),
            250);
    float[] costs = new float[3 * WIDTH];
    float[] spreads = new float[2 * WIDTH];
    loops.distances(tile, 1, 2, costs, spreads);
    loops.combine(uniform(random, 2 * WIDTH, 0, 9), costs, WIDTH);
    return new float[][] {costs, spreads};
  }

  private static float[][] sums(SumLoops loops, double range) {
    Random random = new Random(1);
    float[] costs = uniform(random, 11 * WIDTH, 0, range);
    float[] mantissas = new float[costs.length];
    float[] slopes = uniform(random, costs.length, -1, 1);
    float[] ratios = new float[WIDTH];
    slopes[9 * WIDTH] = 1e-30f;
    SumLoops.Sum quarters = new SumLoops.Sum(0, 4, 2 * WIDTH, 8 * WIDTH);
    SumLoops.Sum halves = new SumLoops.Sum(8 * WIDTH, 2, WIDTH, 10 * WIDTH);
    loops.split(costs, mantissas, 0, 8 * WIDTH);
    loops.negate(slopes, 8 * WIDTH, WIDTH);
    loops.addFour(quarters, costs, mantissas);
    loops.addTwo(halves, costs, mantissas);
    SumLoops.Rows rates = new SumLoops.Rows(new float[5 * WIDTH], new float[5 * WIDTH], WIDTH);
    SumLoops.Rows totals = new SumLoops.Rows(costs, mantissas, WIDTH);
    loops.branch(rates, 0, 1, totals, 8, slopes, 9);
    loops.branch(rates, 1, 3, totals, 9, slopes, 0);
    loops.spread(costs, 0, rates, 0, 1, 2, slopes);
    for (SumLoops.Sum sum : List.of(quarters, halves)) {
      loops.route(sum, costs, slopes);
    }
    loops.least(new SumLoops.Sum(0, 4, WIDTH, 6 * WIDTH), costs);
    loops.least(new SumLoops.Sum(4 * WIDTH, 2, WIDTH, 7 * WIDTH), costs);
    loops.ratio(mantissas, 8 * WIDTH, ratios, 0, WIDTH);
    loops.llr(costs, 8 * WIDTH, ratios, 0, WIDTH);
    return new float[][] {costs, mantissas, slopes, ratios, rates.costs(), rates.mantissas()};
  }

  private static float[][] clouds(CloudLoops loops) {
    Random random = new Random(2);
    float[] re = uniform(random, WIDTH, -3, 3);
    float[] im = uniform(random, WIDTH, -3, 3);
    float[] table = uniform(random, 2 * CloudLoops.FIELDS, -2, 2);
    float[] slopes = uniform(random, 2 * WIDTH, -1, 1);
    float[] costs = new float[2 * WIDTH];
    float[] toRe = new float[WIDTH];
    float[] toIm = new float[WIDTH];
    float[] moments = new float[2 * CloudLoops.MOMENTS];
    loops.nearest(im, 2.5f, im);
    for (int label = 0; label < 2; label++) {
      loops.costs(re, im, table, label, costs);
      loops.pull(re, im, table, label, slopes, moments, Signal.of(toRe, toIm));
    }
    return new float[][] {im, costs, toRe, toIm, moments};
  }

  private static float[] uniform(Random random, int length, double from, double to) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = (float) random.nextDouble(from, to);
    }
    return values;
  }
}
