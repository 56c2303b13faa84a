package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;

/**
 * A constellation as a file gives it: unscaled, and in the file's order.
 *
 * @param re the in-phase parts
 * @param im the quadrature parts
 * @param labels each point's label, which is its row where the file gives none
 * @param probabilities each point's probability, all equal where the file gives none
 */
public record ConstellationFile(double[] re, double[] im, int[] labels, double[] probabilities) {
  /** Reads a file that needs no hints. */
  public static ConstellationFile read(Path file) {
    return read(file, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /**
   * Reads a text table or a MAT-file. Messages call the last three arguments {@code variable},
   * {@code labels} and {@code labels-variable}.
   *
   * @param variable the name of the points in a MAT-file
   * @param labelFile a second file, whose labels replace any in the first
   * @param labelVariable the name of the labels in a MAT-file
   * @throws SetupException if the files hold no constellation, or more than one
   */
  public static ConstellationFile read(
      Path file,
      Optional<String> variable,
      Optional<Path> labelFile,
      Optional<String> labelVariable) {

    return read(
        file, Hints.NONE.variable(variable).labels(labelFile).labelsVariable(labelVariable));
  }

  /**
   * Reads a text table, a MAT-file or a NumPy file.
   *
   * @throws SetupException if the files hold no constellation, or more than one
   */
  public static ConstellationFile read(Path file, Hints hints) {
    return new PointSearch(Document.open(file, hints)).constellation();
  }

  /** Returns the points in the order of their labels, scaled to unit mean power. */
  public Constellation constellation() {
    return Constellation.of(byLabel(re), byLabel(im), byLabel(probabilities));
  }

  double[] byLabel(double[] values) {
    double[] sorted = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      sorted[labels[row]] = values[row];
    }
    return sorted;
  }

  /** Returns the mean power of the points as they are written. */
  public double meanPower() {
    double power = 0;
    for (int row = 0; row < re.length; row++) {
      power += probabilities[row] * (re[row] * re[row] + im[row] * im[row]);
    }
    return power;
  }

  static ConstellationFile of(
      Path file, Points points, Optional<int[]> labels, Optional<double[]> probabilities) {
    if (labels.isEmpty()) {
      points.refuseStream(file);
    }
    double[] uniform = new double[points.count()];
    Arrays.fill(uniform, 1.0 / uniform.length);
    ConstellationFile result =
        new ConstellationFile(
            points.re(),
            points.im(),
            labels.orElseGet(() -> Labels.inRowOrder(points.count())),
            probabilities.orElse(uniform));
    if (result.meanPower() == 0) {
      throw SetupException.in(file, "only the origin is ever sent: check the probabilities");
    }
    return result;
  }
}
