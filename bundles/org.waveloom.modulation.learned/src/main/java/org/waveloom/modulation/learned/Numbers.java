package org.waveloom.modulation.learned;

import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.kernels.Elementwise;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

/**
 * Numbers that may depend on the channel's conditions x: base + W relu(A x + a) / H, with H hidden
 * units. The division makes a step of the optimizer in W about as large as one in the base.
 *
 * @param name what training and the model's file call them
 * @param base the numbers before the network's correction
 * @param network the layers (A, a) and (W, 0), or none
 */
record Numbers(String name, float[] base, List<Layer> network) {
  static Numbers of(String name, float[] values) {
    return new Numbers(name, values, List.of());
  }

  /** Returns these numbers with a network, unless they have one. It starts with no effect. */
  Numbers conditioned(int inputs, int hidden, RandomStream random) {
    if (inputs == 0 || !network.isEmpty()) {
      return this;
    }
    Layer first = new Layer(new float[hidden * inputs], new float[hidden]);
    random.gaussians(first.weights());
    random.gaussians(first.biases());
    Layer last = new Layer(new float[base.length * hidden], new float[base.length]);
    return new Numbers(name, base, List.of(first, last));
  }

  /** Returns numbers that start as these, and that training changes. */
  Numbers learned(Wiring link) {
    float[] learnedBase = link.learn(Weights.designed(name, base));
    if (network.isEmpty()) {
      return of(name, learnedBase);
    }
    Layer first =
        new Layer(
            link.learn(Weights.designed(name + " layer 1 weights", network.get(0).weights())),
            link.learn(Weights.designed(name + " layer 1 biases", network.get(0).biases())));
    Layer last =
        new Layer(
            link.learn(Weights.designed(name + " layer 2 weights", network.get(1).weights())),
            network.get(1).biases());
    return new Numbers(name, learnedBase, List.of(first, last));
  }

  /** Returns the numbers under some conditions. */
  float[] at(float[] conditions, Frame frame) {
    if (network.isEmpty()) {
      return base;
    }
    float[][] inputs = new float[conditions.length][];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = new float[] {conditions[i]};
    }
    float[][] corrections = new float[base.length][1];
    new Perceptron(network, 1f / network.get(0).outputs()).apply(inputs, corrections, frame);
    float[] values = frame.floats(base.length);
    for (int i = 0; i < values.length; i++) {
      values[i] = base[i] + corrections[i][0];
    }
    Tape tape = frame.tape();
    if (tape.tracks(base)) {
      tape.record(values, () -> addGradient(tape.gradient(values), corrections, tape));
    }
    return values;
  }

  private void addGradient(float[] byValues, float[][] corrections, Tape tape) {
    Elementwise.add(byValues, tape.gradient(base), base.length);
    for (int i = 0; i < byValues.length; i++) {
      tape.gradient(corrections[i])[0] += byValues[i];
    }
  }
}
