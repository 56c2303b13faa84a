package org.waveloom.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;
import org.waveloom.kernels.Matrix;

/**
 * One frame's way through a perceptron and back. A tile of samples, one in each row, goes through
 * all layers before the next does, and so stays in the cache. Level i is the input of layer i.
 */
final class PerceptronPass {
  private static final int TILE = 48;

  /** Smaller gradients are dropped, lest their products become denormal. */
  private static final float LEAST_GRADIENT = 0x1p-70f;

  private final List<Layer> layers;
  private final float gain;
  private final float[][] inputs;
  private final float[][] outputs;
  private final Frame frame;
  private final Tape tape;
  private final int depth;

  private final List<ForwardLayer> steps;

  /** The levels of a tile that is not kept. */
  private final Matrix[] scratch;

  /**
   * The levels of each tile, as far as the adjoint needs them. The first two are scratch: computing
   * them again from the few inputs is quicker than fetching them from memory.
   */
  private final List<Matrix[]> tiles = new ArrayList<>();

  PerceptronPass(Perceptron network, float[][] inputs, float[][] outputs, Frame frame) {
    this.layers = network.layers();
    this.gain = network.gain();
    this.inputs = inputs;
    this.outputs = outputs;
    this.frame = frame;
    this.tape = frame.tape();
    this.depth = layers.size();
    steps = layers.stream().map(layer -> ForwardLayer.of(layer, frame)).toList();
    scratch = blankLevels();
  }

  void forward() {
    boolean tracked = tracksBelow(depth);

    for (int start = 0; start < inputs[0].length; start += TILE) {
      int rows = Math.min(TILE, inputs[0].length - start);
      Matrix[] levels = top(scratch, rows).clone();
      for (int i = 2; tracked && i < depth; i++) {
        levels[i] = Matrix.blank(rows, layers.get(i).inputs(), frame);
      }
      ascend(start, levels, depth);
      store(levels[depth], start);
      if (tracked) {
        tiles.add(levels);
      }
    }
    if (tracked) {
      tape.record(outputs, this::backward);
    }
  }

  /** Fills a tile's levels up to one of them. */
  private void ascend(int start, Matrix[] levels, int top) {
    load(inputs, start, 1, 0, levels[0]);
    for (int i = 0; i < top; i++) {
      steps.get(i).apply(levels[i], levels[i + 1]);
      if (i < depth - 1) {
        levels[i + 1].rectify();
      }
    }
  }

  private void backward() {
    float[][] byOutputs = Arrays.stream(outputs).map(tape::gradient).toArray(float[][]::new);
    List<BackwardLayer> adjoints = new ArrayList<>();
    for (int i = 0; i < depth; i++) {
      adjoints.add(new BackwardLayer(layers.get(i), tracksBelow(i), frame));
    }
    Matrix[] blank = blankLevels();
    for (int tile = 0; tile < tiles.size(); tile++) {
      Matrix[] slopes = top(blank, tiles.get(tile)[0].rows());
      ascend(tile * TILE, tiles.get(tile), Math.min(1, depth - 1));
      load(byOutputs, tile * TILE, gain, LEAST_GRADIENT, slopes[depth]);
      if (descend(adjoints, tiles.get(tile), slopes)) {
        addToInputs(slopes[0], tile * TILE);
      }
    }
    Matrix lastBiases = adjoints.get(depth - 1).byBiases();
    for (int feature = 0; feature < byOutputs.length; feature++) {
      lastBiases.set(0, feature, (float) (gain * Elementwise.sum(byOutputs[feature])));
    }
    adjoints.forEach(BackwardLayer::addToTape);
  }

  /** Takes a tile's slopes down while anything is tracked; tells whether they reach the inputs. */
  private boolean descend(List<BackwardLayer> adjoints, Matrix[] levels, Matrix[] slopes) {
    for (int i = depth - 1; i >= 0; i--) {
      if (!adjoints.get(i).apply(levels[i], slopes[i + 1], slopes[i])) {
        return false;
      }
      if (i > 0) {
        slopes[i].gate(levels[i], adjoints.get(i - 1).byBiases());
      }
    }
    return true;
  }

  private boolean tracksBelow(int level) {
    return Arrays.stream(inputs).anyMatch(tape::tracks)
        || layers.subList(0, level).stream()
            .anyMatch(layer -> tape.tracks(layer.weights()) || tape.tracks(layer.biases()));
  }

  private Matrix[] blankLevels() {
    Matrix[] levels = new Matrix[depth + 1];
    for (int i = 0; i <= depth; i++) {
      levels[i] = Matrix.blank(TILE, i < depth ? layers.get(i).inputs() : outputs.length, frame);
    }
    return levels;
  }

  private static Matrix[] top(Matrix[] levels, int rows) {
    return rows == TILE
        ? levels
        : Arrays.stream(levels).map(level -> level.top(rows)).toArray(Matrix[]::new);
  }

  private static void load(float[][] features, int start, float factor, float least, Matrix tile) {
    for (int feature = 0; feature < features.length; feature++) {
      float[] values = features[feature];
      for (int row = 0; row < tile.rows(); row++) {
        float value = values[start + row];
        tile.set(row, feature, Math.abs(value) < least ? 0 : factor * value);
      }
    }
  }

  private void store(Matrix tile, int start) {
    for (int feature = 0; feature < outputs.length; feature++) {
      float[] values = outputs[feature];
      for (int row = 0; row < tile.rows(); row++) {
        values[start + row] = gain * tile.get(row, feature);
      }
    }
  }

  private void addToInputs(Matrix slopes, int start) {
    for (int feature = 0; feature < inputs.length; feature++) {
      if (tape.tracks(inputs[feature])) {
        float[] gradient = tape.gradient(inputs[feature]);
        for (int row = 0; row < slopes.rows(); row++) {
          gradient[start + row] += slopes.get(row, feature);
        }
      }
    }
  }
}
