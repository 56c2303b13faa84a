package org.waveloom.learn;

import org.waveloom.api.Frame;
import org.waveloom.kernels.Matrix;

/** A layer as it stands in one frame, laid out for products with tiles of samples. */
record ForwardLayer(Matrix weights, Matrix biases) {
  static ForwardLayer of(Layer layer, Frame frame) {
    Matrix weights = Matrix.zeros(layer.inputs(), layer.outputs(), frame);
    weights.transposed().setAll(layer.weights());
    Matrix biases = Matrix.zeros(1, layer.outputs(), frame);
    biases.setAll(layer.biases());
    return new ForwardLayer(weights, biases);
  }

  void apply(Matrix in, Matrix out) {
    out.setProduct(in, weights, biases);
  }
}
