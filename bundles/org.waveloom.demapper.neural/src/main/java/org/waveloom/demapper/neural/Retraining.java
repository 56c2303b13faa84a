package org.waveloom.demapper.neural;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.learn.Layer;
import org.waveloom.learn.Perceptron;

/**
 * Fits the output layer anew to the first symbols of each period, whose labels count as known. The
 * other layers stay, and the output layer's pruned weights may return.
 *
 * <p>E.-I. Dobre and L. Lampe, "Data-Driven Soft Demapping for Residual Impairments Channels",
 * section III-B.
 */
final class Retraining {
  /** The cost of a fit grows with the square of the layer's inputs. */
  private static final int WIDEST = 256;

  /** Whole numbers up to this are exact as floats. */
  private static final int EXACT = 1 << 24;

  private static final int PERIOD = 0;
  private static final int COLLECTED = 1;

  private final Neural.Retrain settings;
  private final List<Layer> hidden;
  private final Layer trained;
  private final Layer output;
  private final float[][] features;
  private final float[] labels;
  private final float[] counters;

  Retraining(Neural.Retrain settings, List<Layer> layers, Wiring link) {
    this.settings = settings;
    hidden = layers.subList(0, layers.size() - 1);
    trained = layers.get(layers.size() - 1);
    if (trained.inputs() > WIDEST) {
      throw SetupException.at(
          "retrain",
          "retrain takes at most "
              + WIDEST
              + " units in the last hidden layer, but there are "
              + trained.inputs()
              + ": make it narrower");
    }
    long inPeriod =
        (long) settings.every()
            * link.dataSymbols().orElse(settings.symbols())
            * link.polarisations();
    if (inPeriod < settings.symbols()) {
      throw SetupException.at(
          "retrain",
          "retrain needs "
              + settings.symbols()
              + " symbols, but "
              + settings.every()
              + " frames hold only "
              + inPeriod
              + ": raise every, or lower symbols");
    }
    output =
        new Layer(
            link.remember("output weights", trained.weights()),
            link.remember("output biases", trained.biases()));
    features = new float[layers.get(0).inputs()][];
    Arrays.setAll(
        features, input -> link.remember("known input " + input, new float[settings.symbols()]));
    labels = link.remember("known labels", new float[settings.symbols()]);
    counters = link.remember("counters", new float[2]);
  }

  /** Returns the layers with the output layer that it changes. */
  List<Layer> layers() {
    return Stream.concat(hidden.stream(), Stream.of(output)).toList();
  }

  /** Tells whether this frame's symbols are among the known ones. */
  boolean wants(Frame frame) {
    return period(frame) != (int) counters[PERIOD] || counters[COLLECTED] < labels.length;
  }

  private int period(Frame frame) {
    return (int) (frame.index() / settings.every() % EXACT);
  }

  void take(float[][] inputs, int[] sent, Frame frame) {
    int first = period(frame) == (int) counters[PERIOD] ? (int) counters[COLLECTED] : 0;
    int count = Math.min(sent.length, labels.length - first);
    for (int input = 0; input < features.length; input++) {
      System.arraycopy(inputs[input], 0, features[input], first, count);
    }
    for (int i = 0; i < count; i++) {
      labels[first + i] = sent[i];
    }
    counters[PERIOD] = period(frame);
    counters[COLLECTED] = first + count;
    if (first + count == labels.length) {
      fit(frame);
    }
  }

  private void fit(Frame frame) {
    LogisticRegression regression = new LogisticRegression(lastLevel(frame));
    int width = trained.inputs();
    for (int bit = 0; bit < trained.outputs(); bit++) {
      int shift = trained.outputs() - 1 - bit;
      double[] prior = new double[width + 1];
      for (int i = 0; i < width; i++) {
        prior[i] = (double) NeuralDemapper.GAIN * trained.weights()[bit * width + i];
      }
      prior[width] = (double) NeuralDemapper.GAIN * trained.biases()[bit];
      double[] fitted =
          regression.fit(
              symbol -> (((int) labels[symbol] >> shift) & 1) == 1, prior, settings.stiffness());
      for (int i = 0; i < width; i++) {
        output.weights()[bit * width + i] = (float) (fitted[i] / NeuralDemapper.GAIN);
      }
      output.biases()[bit] = (float) (fitted[width] / NeuralDemapper.GAIN);
    }
  }

  /** Returns what the output layer is given for each known symbol, and a 1 for its bias. */
  private double[][] lastLevel(Frame frame) {
    float[][] level = features;
    if (!hidden.isEmpty()) {
      level = new float[trained.inputs()][];
      Arrays.setAll(level, unit -> frame.floats(labels.length));
      new Perceptron(hidden, 1).apply(features, level, frame);
    }
    double[][] rows = new double[labels.length][level.length + 1];
    for (int symbol = 0; symbol < rows.length; symbol++) {
      for (int unit = 0; unit < level.length; unit++) {
        rows[symbol][unit] =
            hidden.isEmpty() ? level[unit][symbol] : Math.max(0, level[unit][symbol]);
      }
      rows[symbol][level.length] = 1;
    }
    return rows;
  }
}
