package org.waveloom.demapper.neural;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Received;
import org.waveloom.api.chain.SymbolwiseDemapper;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.DetachedFrame;
import org.waveloom.learn.Perceptron;

/** Feeds a frame's symbols to the network. */
final class NeuralDemapper implements SymbolwiseDemapper {
  /**
   * LLRs reach tens, which Adam's small steps would take thousands of steps to build. A power of
   * two folds into a saved model, and out again, without rounding.
   */
  static final float GAIN = 16;

  private final Network network;
  private final Conditions conditions;
  private final Constellation constellation;
  private final Optional<Retraining> retraining;
  private final boolean regions;

  /** What training changes. */
  private final Perceptron trained;

  /** What the sweep runs, whose output layer may be retrained. */
  private final Perceptron deployed;

  private final SparseNetwork sparse;

  NeuralDemapper(
      Network network,
      Conditions conditions,
      Constellation constellation,
      Optional<Retraining> retraining,
      boolean regions) {
    this.network = network;
    this.conditions = conditions;
    this.constellation = constellation;
    this.retraining = retraining;
    this.regions = regions;
    trained = new Perceptron(network.layers(), GAIN);
    deployed = retraining.map(online -> new Perceptron(online.layers(), GAIN)).orElse(trained);
    sparse = new SparseNetwork(deployed, SparseLoops.fastest());
  }

  @Override
  public float[][] features(Received received) {
    return features(received.symbols(), received.noiseVariance(), received.frame());
  }

  private float[][] features(Signal symbols, double noiseVariance, Frame frame) {
    float[] values = conditions.values(constellation.order(), noiseVariance);
    int first = network.neighbours().count();
    float[][] inputs = new float[first + values.length][];
    network.neighbours().fill(symbols, inputs, frame);
    for (int i = 0; i < values.length; i++) {
      inputs[first + i] = frame.floats(symbols.length());
      Arrays.fill(inputs[first + i], values[i]);
    }
    return inputs;
  }

  @Override
  public void demapFeatures(float[][] features, float[][] llrs, Frame frame) {
    if (frame.training().isPresent() || isTracked(features, frame.tape())) {
      trained.apply(features, llrs, frame);
    } else if (sparse.refresh()) {
      sparse.apply(features, llrs, frame);
    } else {
      deployed.apply(features, llrs, frame);
    }
  }

  private boolean isTracked(float[][] features, Tape tape) {
    return Arrays.stream(features).anyMatch(tape::tracks)
        || network.layers().stream()
            .anyMatch(layer -> tape.tracks(layer.weights()) || tape.tracks(layer.biases()));
  }

  @Override
  public void adapt(Received received, int[] labels) {
    retraining
        .filter(online -> online.wants(received.frame()))
        .ifPresent(online -> online.take(features(received), labels, received.frame()));
  }

  @Override
  public OptionalDouble operations() {
    return OptionalDouble.of((double) sparse.operations());
  }

  @Override
  public List<Figure> figures() {
    if (!regions) {
      return List.of();
    }
    Signal grid = DecisionRegions.grid();
    Frame frame = new DetachedFrame();
    float[][] llrs = new float[constellation.bitsPerSymbol()][grid.length()];
    trained.apply(features(grid, 0, frame), llrs, frame);
    return DecisionRegions.figures(grid, llrs);
  }

  @Override
  public void save(Path folder) throws IOException {
    NetworkFile.write(folder, network, constellation);
  }
}
