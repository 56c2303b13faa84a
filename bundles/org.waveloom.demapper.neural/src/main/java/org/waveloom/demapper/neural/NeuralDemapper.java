package org.waveloom.demapper.neural;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.DetachedFrame;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

/** Feeds a frame's symbols to the network. */
final class NeuralDemapper implements Demapper {
  /**
   * LLRs reach tens, which Adam's small steps would take thousands of steps to build. A power of
   * two folds into a saved model, and out again, without rounding.
   */
  static final float GAIN = 16;

  /** A symbol's two parts, which come before the conditions. */
  static final int SYMBOL_INPUTS = 2;

  private final Perceptron network;
  private final Conditions conditions;
  private final boolean regions;

  NeuralDemapper(List<Layer> layers, Conditions conditions, boolean regions) {
    this.network = new Perceptron(layers, GAIN);
    this.conditions = conditions;
    this.regions = regions;
  }

  @Override
  public void demap(Received received, float[][] llrs) {
    demap(received.symbols(), received.noiseVariance(), received.frame(), llrs);
  }

  private void demap(Signal symbols, double noiseVariance, Frame frame, float[][] llrs) {
    float[] values = conditions.values(1 << llrs.length, noiseVariance);
    float[][] inputs = new float[SYMBOL_INPUTS + values.length][];
    inputs[0] = symbols.re();
    inputs[1] = symbols.im();
    for (int i = 0; i < values.length; i++) {
      inputs[SYMBOL_INPUTS + i] = frame.floats(symbols.length());
      Arrays.fill(inputs[SYMBOL_INPUTS + i], values[i]);
    }
    network.apply(inputs, llrs, frame);
  }

  @Override
  public List<Figure> figures() {
    if (!regions) {
      return List.of();
    }
    Signal grid = DecisionRegions.grid();
    int bits = network.layers().get(network.layers().size() - 1).outputs();
    float[][] llrs = new float[bits][grid.length()];
    demap(grid, 0, new DetachedFrame(), llrs);
    return DecisionRegions.figures(grid, llrs);
  }

  @Override
  public void save(Path folder) throws IOException {
    NetworkFile.write(folder, network.layers(), conditions.inputs());
  }
}
