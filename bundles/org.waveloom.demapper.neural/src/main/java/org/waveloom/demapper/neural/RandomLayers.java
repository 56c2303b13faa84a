package org.waveloom.demapper.neural;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.RandomStream;
import org.waveloom.learn.Layer;

/** Starting weights that suit symbols of unit power. */
final class RandomLayers {
  /** The slope of a unit in the first layer. */
  private static final double STEEPNESS = 2;

  /** How far from the origin a unit in the first layer may begin to respond. */
  private static final double REACH = 1.2;

  /** Keeps the first LLRs small, so that training need not undo confident mistakes. */
  private static final double LAST_SCALE = 0.1;

  private static final float NEIGHBOUR_SCALE = 0.1f;

  private RandomLayers() {}

  static List<Layer> draw(int inputs, List<Integer> hidden, int outputs, RandomStream random) {
    List<Layer> layers = new ArrayList<>();
    int width = inputs;
    for (int size : hidden) {
      layers.add(layers.isEmpty() ? folds(width, size, random) : gaussian(width, size, 1, random));
      width = size;
    }
    layers.add(gaussian(width, outputs, LAST_SCALE, random));
    return layers;
  }

  /** Neighbours mostly say little, so they start with small weights and do not drown the symbol. */
  static void quieten(Layer first, Neighbours neighbours) {
    for (int unit = 0; unit < first.outputs(); unit++) {
      for (int input = 2; input < neighbours.count(); input++) {
        first.weights()[unit * first.inputs() + input] *= NEIGHBOUR_SCALE;
      }
    }
  }

  private static Layer gaussian(int inputs, int outputs, double scale, RandomStream random) {
    float[] weights = new float[inputs * outputs];
    random.gaussians(weights);
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= (float) (scale / Math.sqrt(inputs));
    }
    return new Layer(weights, new float[outputs]);
  }

  /**
   * Spreads the lines at which the ReLUs bend over the constellation, each facing outwards. With
   * the usual zero biases they would all pass through the origin.
   */
  private static Layer folds(int inputs, int outputs, RandomStream random) {
    Layer layer = gaussian(inputs, outputs, 1, random);
    for (int unit = 0; unit < outputs; unit++) {
      double angle = 2 * Math.PI * (unit + random.uniform()) / outputs;
      layer.weights()[unit * inputs] = (float) (STEEPNESS * StrictMath.cos(angle));
      layer.weights()[unit * inputs + 1] = (float) (STEEPNESS * StrictMath.sin(angle));
      layer.biases()[unit] = (float) (-STEEPNESS * REACH * random.uniform());
    }
    return layer;
  }
}
