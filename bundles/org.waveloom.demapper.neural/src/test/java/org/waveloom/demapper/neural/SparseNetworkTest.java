package org.waveloom.demapper.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveloom.learn.DetachedFrame;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

class SparseNetworkTest {
  private static float[] draw(int count, double kept, Random random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextDouble() < kept ? (float) random.nextGaussian() : 0;
    }
    return values;
  }

  private static Perceptron network(double kept, int... sizes) {
    Random random = new Random(1);
    return new Perceptron(
        IntStream.range(1, sizes.length)
            .mapToObj(
                i ->
                    new Layer(
                        draw(sizes[i - 1] * sizes[i], kept, random), draw(sizes[i], 1, random)))
            .toList(),
        NeuralDemapper.GAIN);
  }

  @Test
  void bothTwinsGiveTheDenseNetworksValues() {
    Perceptron dense = network(0.2, 2, 64, 32, 33, 10);
    Random random = new Random(2);
    float[][] in = {draw(300, 1, random), draw(300, 1, random)};
    float[][] expected = new float[10][300];
    dense.apply(in, expected, new DetachedFrame());
    for (SparseLoops loops : List.of(new ScalarSparseLoops(), SparseLoops.fastest())) {
      SparseNetwork sparse = new SparseNetwork(dense, loops);
      assertTrue(sparse.refresh());
      float[][] out = new float[10][300];
      sparse.apply(in, out, new DetachedFrame());
      assertArrayEquals(expected, out);
    }
  }

  @Test
  void thePapersDenseNetworkTakes9088OperationsAnd160Relus() {
    assertEquals(
        9088 + 160,
        new SparseNetwork(network(1, 2, 64, 32, 32, 32, 10), SparseLoops.fastest()).operations());
  }

  @Test
  void prunedWeightsAndUnitsThatLeadNowhereCostNothing() {
    Layer hidden = new Layer(new float[] {1, 0, 1, 1, 0, 0}, new float[3]);
    Layer output = new Layer(new float[] {1, 0, 0}, new float[1]);
    assertEquals(
        2 + 1 + 2,
        new SparseNetwork(new Perceptron(List.of(hidden, output), 1), SparseLoops.fastest())
            .operations());
  }
}
