package org.waveloom.demapper.neural;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.benchmarks.Loop;
import org.waveloom.benchmarks.ReusedFrame;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

/** The backhaul network for one symbol: with all weights, and with every fifth. */
@OperationsPerInvocation(NetworkBenchmark.SYMBOLS)
public class NetworkBenchmark extends Loop {
  static final int SYMBOLS = 7840;
  private static final int BITS = 10;

  private final ReusedFrame frame = new ReusedFrame();
  private final float[][] symbols = {uniform(SYMBOLS, -1, 1), uniform(SYMBOLS, -1, 1)};
  private final float[][] llrs = new float[BITS][SYMBOLS];
  private final Perceptron dense = network(1);
  private final SparseNetwork sparse = new SparseNetwork(network(5), SparseLoops.fastest());

  private static Perceptron network(int kept) {
    List<Layer> layers = RandomLayers.draw(2, List.of(64, 32, 32, 32), BITS, RandomStreams.open(1));
    for (Layer layer : layers) {
      for (int i = 0; i < layer.weights().length; i++) {
        layer.weights()[i] = i % kept == 0 ? 0.1f : 0;
      }
    }
    return new Perceptron(layers, NeuralDemapper.GAIN);
  }

  @Benchmark
  public void dense() {
    dense.apply(symbols, llrs, frame.next());
  }

  @Benchmark
  public void pruned() {
    sparse.refresh();
    sparse.apply(symbols, llrs, frame.next());
  }
}
