package org.waveloom.learn;

import org.waveloom.api.Frame;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Matrix;

/** The adjoint of a layer, which gathers one frame's gradients tile by tile. */
final class BackwardLayer {
  private final Layer layer;
  private final Tape tape;
  private final boolean tracksInputs;
  private final boolean tracksWeights;
  private final Matrix weights;
  private final Matrix noBiases;
  private final Matrix byWeights;
  private final Matrix byBiases;

  BackwardLayer(Layer layer, boolean tracksInputs, Frame frame) {
    this.layer = layer;
    this.tracksInputs = tracksInputs;
    tape = frame.tape();
    tracksWeights = tape.tracks(layer.weights());
    weights = Matrix.zeros(layer.outputs(), layer.inputs(), frame);
    if (tracksInputs) {
      weights.setAll(layer.weights());
    }
    noBiases = Matrix.zeros(1, layer.inputs(), frame);
    byWeights =
        widens()
            ? Matrix.zeros(layer.inputs(), layer.outputs(), frame)
            : Matrix.zeros(layer.outputs(), layer.inputs(), frame);
    byBiases = Matrix.zeros(1, layer.outputs(), frame);
  }

  /** The longer side of the weights' gradient lies across the vector lanes, to fill them. */
  private boolean widens() {
    return layer.outputs() > layer.inputs();
  }

  /** Returns the row in which the caller sums the slopes of the outputs. */
  Matrix byBiases() {
    return byBiases;
  }

  /** Takes in one tile, and tells whether it filled {@code byIn} because the inputs are tracked. */
  boolean apply(Matrix in, Matrix byOut, Matrix byIn) {
    if (tracksWeights && widens()) {
      byWeights.addProduct(in.transposed(), byOut);
    } else if (tracksWeights) {
      byWeights.addProduct(byOut.transposed(), in);
    }
    if (tracksInputs) {
      byIn.setProduct(byOut, weights, noBiases);
    }
    return tracksInputs;
  }

  void addToTape() {
    if (tracksWeights) {
      (widens() ? byWeights.transposed() : byWeights).addAllTo(tape.gradient(layer.weights()));
    }
    if (tape.tracks(layer.biases())) {
      byBiases.addAllTo(tape.gradient(layer.biases()));
    }
  }
}
