package org.waveloom.shaping.fir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Shaping;
import org.waveloom.kernels.Elementwise;
import org.waveloom.learn.DetachedFrame;

/** Filters with weights that training may change, scaled to unit energy anew at each use. */
final class LearnedFilters implements Shaping {
  private final FilterPair weights;
  private final Filtering filtering;

  LearnedFilters(FilterPair weights) {
    this.weights = weights;
    this.filtering = new Filtering(weights.oversampling());
  }

  @Override
  public double samplesPerSymbol() {
    return weights.oversampling();
  }

  @Override
  public Signal transmit(Signal symbols, Frame frame) {
    return filtering.transmit(symbols, unitEnergy(weights.pulse(), frame), frame);
  }

  @Override
  public Signal receive(Signal samples, int symbols, Frame frame) {
    return filtering.receive(samples, unitEnergy(weights.template(), frame), symbols, frame);
  }

  @Override
  public Optional<float[]> pulse(Frame frame) {
    return Optional.of(unitEnergy(weights.pulse(), frame));
  }

  @Override
  public Optional<Signal> noiseCorrelation(Frame frame) {
    float[] template = unitEnergy(weights.template(), frame);
    return Optional.of(Taps.correlation(template, weights.oversampling(), frame));
  }

  @Override
  public List<Figure> figures() {
    FilterPair filters = current();
    int delay = filters.pulse().length - 1;
    double[] overall = new double[2 * delay + 1];
    Arrays.setAll(overall, i -> Taps.overall(filters.pulse(), filters.template(), i - delay));
    int rate = filters.oversampling();
    return List.of(
        Taps.figure("Transmit filter", Taps.doubles(filters.pulse()), rate),
        Taps.figure("Receive filter", Taps.doubles(Taps.reversed(filters.template())), rate),
        Taps.figure("Overall pulse", overall, rate));
  }

  @Override
  public void save(Path folder) throws IOException {
    current().write(folder);
  }

  private FilterPair current() {
    Frame frame = new DetachedFrame();
    return new FilterPair(
        unitEnergy(weights.pulse(), frame),
        unitEnergy(weights.template(), frame),
        weights.oversampling());
  }

  private static float[] unitEnergy(float[] free, Frame frame) {
    double energy = 0;
    for (float weight : free) {
      energy += (double) weight * weight;
    }
    double scale = 1 / Math.sqrt(energy);
    float[] taps = frame.floats(free.length);
    for (int i = 0; i < taps.length; i++) {
      taps[i] = (float) (free[i] * scale);
    }
    Tape tape = frame.tape();
    if (tape.tracks(free)) {
      tape.record(taps, () -> addAcross(taps, tape.gradient(taps), scale, tape.gradient(free)));
    }
    return taps;
  }

  /** The scaling undoes any change along the taps, so only the gradient across them passes. */
  private static void addAcross(float[] taps, float[] byTap, double scale, float[] byWeight) {
    double along = Elementwise.dot(taps, byTap);
    for (int i = 0; i < taps.length; i++) {
      byWeight[i] += (float) (scale * (byTap[i] - along * taps[i]));
    }
  }
}
