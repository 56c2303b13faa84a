package org.waveloom.learn;

import java.util.List;
import org.waveloom.api.Frame;

/**
 * A multilayer perceptron: fully connected layers with a ReLU, max(x, 0), after each but the last.
 *
 * @param layers the layers, from input to output
 * @param gain multiplies the outputs, so that weights of ordinary size, which an optimizer moves in
 *     small steps, can give large ones
 */
public record Perceptron(List<Layer> layers, float gain) {
  /** Checks that each layer takes what the one before it gives. */
  public Perceptron {
    layers = List.copyOf(layers);
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("a perceptron needs a layer");
    }
    for (int i = 1; i < layers.size(); i++) {
      requireWidth("layer " + (i + 1), layers.get(i).inputs(), layers.get(i - 1).outputs());
    }
  }

  /**
   * Fills {@code outputs[feature][sample]} from {@code inputs[feature][sample]}, with the weights
   * as they stand now. It records one adjoint, for whichever inputs and layers are tracked.
   */
  public void apply(float[][] inputs, float[][] outputs, Frame frame) {
    requireWidth("the first layer", layers.get(0).inputs(), inputs.length);
    requireWidth("the caller", outputs.length, layers.get(layers.size() - 1).outputs());
    new PerceptronPass(this, inputs.clone(), outputs.clone(), frame).forward();
  }

  private static void requireWidth(String taker, int taken, int given) {
    if (taken != given) {
      throw new IllegalArgumentException(taker + " takes " + taken + " values but gets " + given);
    }
  }
}
