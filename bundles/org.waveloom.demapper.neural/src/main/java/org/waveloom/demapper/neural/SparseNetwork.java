package org.waveloom.demapper.neural;

import static org.waveloom.demapper.neural.SparseLoops.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

/**
 * A perceptron as the list of its weights that are not zero, without the units that no output
 * depends on. It gives the dense network's values, and has no adjoint.
 */
final class SparseNetwork {
  /** The floats in a cache line, and those to which the JVM aligns an array. */
  private static final int LINE = 16;

  private static final int ALIGNMENT = 2;

  private final SparseLoops loops;
  private final Perceptron dense;
  private final float[] weights;
  private final int[] sources;

  /** For each unit, inputs first: whether an output depends on it. */
  private final boolean[] needed;

  /** For each unit: where its weights start and end, and its bias. */
  private final int[] starts;

  /**
   * Where each unit's row starts. Every other layer has the same rows, so they stay in the cache.
   */
  private final int[] rows;

  private final int[] ends;
  private final float[] biases;
  private final int size;
  private final int inputs;
  private final int firstOutput;
  private int terms;

  SparseNetwork(Perceptron dense, SparseLoops loops) {
    this.dense = dense;
    this.loops = loops;
    List<Layer> layers = dense.layers();
    inputs = layers.get(0).inputs();
    firstOutput = layers.stream().mapToInt(Layer::inputs).sum();
    weights = new float[layers.stream().mapToInt(layer -> layer.weights().length).sum()];
    sources = new int[weights.length];
    needed = new boolean[inputs + layers.stream().mapToInt(Layer::outputs).sum()];
    starts = new int[needed.length];
    ends = new int[needed.length];
    biases = new float[needed.length];
    rows = new int[needed.length];
    int widest = Math.max(inputs, layers.stream().mapToInt(Layer::outputs).max().orElseThrow());
    Arrays.setAll(rows, unit -> unit * TILE);
    int first = inputs;
    for (int level = 1; level <= layers.size(); level++) {
      for (int unit = 0; unit < layers.get(level - 1).outputs(); unit++) {
        rows[first++] = (unit + level % 2 * widest) * TILE;
      }
    }
    size = IntStream.of(rows).max().orElseThrow() + TILE;
  }

  /**
   * Lists the weights as they stand now, and tells whether at most half are left, so that it pays.
   */
  boolean refresh() {
    Arrays.fill(needed, 0, firstOutput, false);
    Arrays.fill(needed, firstOutput, needed.length, true);
    terms = 0;
    int end = needed.length;
    for (int i = dense.layers().size() - 1; i >= 0 && 2 * terms <= weights.length; i--) {
      Layer layer = dense.layers().get(i);
      end -= layer.outputs();
      for (int unit = 0; unit < layer.outputs(); unit++) {
        list(layer, unit, end, end < firstOutput ? 1 : dense.gain());
      }
    }
    return 2 * terms <= weights.length;
  }

  /** The gain is a power of two, and so folds into the last layer without rounding. */
  private void list(Layer layer, int unit, int firstUnit, float gain) {
    int width = layer.inputs();
    starts[firstUnit + unit] = terms;
    for (int input = 0; input < width && needed[firstUnit + unit]; input++) {
      float weight = layer.weights()[unit * width + input];
      if (weight != 0) {
        needed[firstUnit - width + input] = true;
        sources[terms] = rows[firstUnit - width + input];
        weights[terms++] = gain * weight;
      }
    }
    ends[firstUnit + unit] = terms;
    biases[firstUnit + unit] = gain * layer.biases()[unit];
  }

  /** Returns a multiplication and an addition for each weight, and a comparison for each ReLU. */
  long operations() {
    return refresh()
        ? 2L * terms + IntStream.range(inputs, firstOutput).filter(unit -> needed[unit]).count()
        : 2L * weights.length + firstOutput - inputs;
  }

  /**
   * Fills {@code out[unit][symbol]}, with the weights that were listed last. Loads bound the speed,
   * and one that straddles two cache lines costs double. Java does not tell where an array lies, so
   * the first tiles each try a shift, and the others take the quickest. No value depends on it.
   */
  void apply(float[][] in, float[][] out, Frame frame) {
    float[] levels = frame.floats(size + LINE);
    long quickest = Long.MAX_VALUE;
    int best = 0;
    for (int start = 0, trial = 0; start < in[0].length; start += TILE, trial += ALIGNMENT) {
      int shift = trial < LINE ? trial : best;
      long before = System.nanoTime();
      ascend(in, out, start, levels, shift);
      long taken = System.nanoTime() - before;
      if (taken < quickest) {
        quickest = taken;
        best = shift;
      }
    }
  }

  private void ascend(float[][] in, float[][] out, int start, float[] levels, int shift) {
    int count = Math.min(TILE, in[0].length - start);
    for (int input = 0; input < inputs; input++) {
      int row = rows[input] + shift;
      System.arraycopy(in[input], start, levels, row, count);
      Arrays.fill(levels, row + count, row + TILE, 0);
    }
    for (int unit = inputs; unit < needed.length; unit++) {
      if (needed[unit]) {
        float floor = unit < firstOutput ? 0 : Float.NEGATIVE_INFINITY;
        loops.unit(
            weights,
            sources,
            starts[unit],
            ends[unit],
            biases[unit],
            floor,
            levels,
            rows[unit],
            shift);
      }
    }
    for (int output = 0; output < out.length; output++) {
      System.arraycopy(levels, rows[firstOutput + output] + shift, out[output], start, count);
    }
  }
}
