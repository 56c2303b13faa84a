package org.waveloom.demapper.neural;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

/** Feeds a frame's symbols to the network. */
final class NeuralDemapper implements Demapper {
  /**
   * LLRs reach tens, which Adam's small steps would take thousands of steps to build. A power of
   * two folds into a saved model, and out again, without rounding.
   */
  static final float GAIN = 16;

  private final Perceptron network;

  NeuralDemapper(List<Layer> layers) {
    network = new Perceptron(layers, GAIN);
  }

  static int inputs(boolean noiseInput) {
    return noiseInput ? 3 : 2;
  }

  static boolean takesNoise(List<Layer> layers) {
    return layers.get(0).inputs() == inputs(true);
  }

  @Override
  public void demap(Received received, float[][] llrs) {
    Signal symbols = received.symbols();
    float[][] inputs =
        takesNoise(network.layers())
            ? new float[][] {symbols.re(), symbols.im(), noiseLevel(received)}
            : new float[][] {symbols.re(), symbols.im()};
    network.apply(inputs, llrs, received.frame());
  }

  /** Returns ½ ln(M N0), which lies within ±1 over the 17 dB in which M points are of use. */
  private static float[] noiseLevel(Received received) {
    float[] level = received.frame().floats(received.symbols().length());
    double relative = received.constellation().order() * received.noiseVariance();
    Arrays.fill(level, (float) (StrictMath.log(relative) / 2));
    return level;
  }

  @Override
  public void save(Path folder) throws IOException {
    NetworkFile.write(folder, network.layers());
  }
}
