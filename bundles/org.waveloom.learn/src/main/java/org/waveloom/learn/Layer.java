package org.waveloom.learn;

/**
 * The numbers of a fully connected layer. The arrays are not copied, so training can change them.
 *
 * @param weights for each output in turn, the weight of each input
 * @param biases one for each output
 */
public record Layer(float[] weights, float[] biases) {
  /** Checks that every output has the same number of weights. */
  public Layer {
    if (biases.length == 0 || weights.length == 0 || weights.length % biases.length != 0) {
      throw new IllegalArgumentException(
          "a layer of " + biases.length + " outputs cannot have " + weights.length + " weights");
    }
  }

  /** Returns the number of inputs. */
  public int inputs() {
    return weights.length / biases.length;
  }

  /** Returns the number of outputs. */
  public int outputs() {
    return biases.length;
  }
}
