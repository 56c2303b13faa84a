package org.waveloom.demapper.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.Layer;

/**
 * A network's layers, and what it is given.
 *
 * @param layers from input to output, without the gain
 * @param neighbours the symbols among its inputs
 * @param inputs the conditions that follow them
 */
record Network(List<Layer> layers, Neighbours neighbours, Conditions.Inputs inputs) {
  /** Returns it with arrays that training changes, which start from its own. */
  Network learned(BiFunction<String, float[], Weights> declare, Wiring link) {
    List<Layer> learned = new ArrayList<>();
    for (Layer layer : layers) {
      String name = "layer " + (learned.size() + 1);
      learned.add(
          new Layer(
              link.learn(
                  declare.apply(name + " weights", layer.weights()).prunable(layer.outputs())),
              link.learn(declare.apply(name + " biases", layer.biases()))));
    }
    return new Network(learned, neighbours, inputs);
  }
}
