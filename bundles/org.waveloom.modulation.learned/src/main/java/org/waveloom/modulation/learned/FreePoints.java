package org.waveloom.modulation.learned;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.io.ModelFiles;

/**
 * Trained points w, sent as c = (w - E w) / sqrt(E |w - E w|<sup>2</sup>), so that they have no
 * mean and unit power wherever training moves them (Marasinghe et al., "Waveform learning under
 * phase noise impairment for sub-THz communications", equation 16).
 */
final class FreePoints implements Modulation {
  private final Constellation start;
  private final int order;
  private final float[] probabilities;

  /** The in-phase parts, and then the quadrature parts. */
  private final float[] weights;

  FreePoints(Constellation start, Wiring link) {
    this.start = start;
    this.order = start.order();
    this.probabilities = start.probabilities().clone();
    if (IntStream.range(0, order)
        .allMatch(i -> start.re()[i] == start.re()[0] && start.im()[i] == start.im()[0])) {
      throw new SetupException("the starting points all coincide: start from other ones");
    }
    float[] initial = Arrays.copyOf(start.re(), 2 * order);
    System.arraycopy(start.im(), 0, initial, order, order);
    this.weights = link.learn(Weights.designed("points", initial));
  }

  @Override
  public Constellation constellation() {
    Signal points = Signal.of(new float[order], new float[order]);
    normalise(points);
    return Constellation.wrap(points, probabilities);
  }

  @Override
  public Constellation constellation(Frame frame) {
    Signal points = Signal.of(frame.floats(order), frame.floats(order));
    double scale = normalise(points);
    Tape tape = frame.tape();
    if (tape.tracks(weights)) {
      tape.record(
          points, () -> addGradient(points, scale, tape.gradient(points), tape.gradient(weights)));
    }
    return Constellation.wrap(points, probabilities);
  }

  /** Fills in the points, and returns the factor by which they were scaled. */
  private double normalise(Signal points) {
    double meanRe = 0;
    double meanIm = 0;
    for (int label = 0; label < order; label++) {
      meanRe += (double) probabilities[label] * weights[label];
      meanIm += (double) probabilities[label] * weights[order + label];
    }
    double power = 0;
    for (int label = 0; label < order; label++) {
      double re = weights[label] - meanRe;
      double im = weights[order + label] - meanIm;
      power += probabilities[label] * (re * re + im * im);
    }
    double scale = 1 / Math.sqrt(power);
    for (int label = 0; label < order; label++) {
      points.re()[label] = (float) (scale * (weights[label] - meanRe));
      points.im()[label] = (float) (scale * (weights[order + label] - meanIm));
    }
    return scale;
  }

  /** What would shift all points, or stretch them, is undone by normalising and so drops out. */
  private void addGradient(Signal points, double scale, Signal byPoints, float[] byWeights) {
    double shiftRe = 0;
    double shiftIm = 0;
    double stretch = 0;
    for (int label = 0; label < order; label++) {
      double byRe = byPoints.re()[label];
      double byIm = byPoints.im()[label];
      shiftRe += byRe;
      shiftIm += byIm;
      stretch += byRe * points.re()[label] + byIm * points.im()[label];
    }
    for (int label = 0; label < order; label++) {
      double undoneRe = probabilities[label] * (shiftRe + stretch * points.re()[label]);
      double undoneIm = probabilities[label] * (shiftIm + stretch * points.im()[label]);
      byWeights[label] += (float) (scale * (byPoints.re()[label] - undoneRe));
      byWeights[order + label] += (float) (scale * (byPoints.im()[label] - undoneIm));
    }
  }

  @Override
  public List<Figure> figures() {
    Series points =
        new Series(
            "",
            Style.CONSTELLATION,
            doubles(start.re()),
            doubles(start.im()),
            doubles(probabilities));
    return List.of(
        Figure.of("Constellation before training", Axis.linear("I"), Axis.linear("Q"), points));
  }

  @Override
  public void save(Path folder) throws IOException {
    ModelFiles.writeConstellation(folder, constellation());
  }

  private static double[] doubles(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}
