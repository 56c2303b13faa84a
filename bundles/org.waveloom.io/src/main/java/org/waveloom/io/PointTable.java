package org.waveloom.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.waveloom.api.SetupException;

/** Finds a constellation's points, labels and probabilities among the columns of a text table. */
final class PointTable {
  static final String IN_PHASE = "i|re|real|realpart|x|inphase";
  static final String QUADRATURE = "q|im|imag|imaginary|imaginarypart|y|quadrature";
  private static final String LABEL = "labels?|bits|bitlabels?|mapping";
  private static final String PROBABILITY = "p|prob|probability|probabilities|pmf";
  private static final String POLAR = "r|rho|radius|mag|magnitude|abs|amplitude|phase|angle|theta";
  private static final String REMEDY =
      "set columns to those of I and Q, or name them in a header, such as label,i,q,probability";

  private final Table table;
  private final Path file;

  /** The columns of numbers that have no meaning yet. */
  private final List<Integer> spare;

  private final Optional<Integer> label;
  private final Optional<Integer> probability;
  private final Optional<Points> named;

  PointTable(Table table) {
    this.table = table;
    this.file = table.sheet().file();
    this.spare = new ArrayList<>(table.columns());
    this.label = take(table.column(LABEL));
    this.probability = take(table.column(PROBABILITY));
    this.named = table.rows().size() == 1 ? Optional.empty() : namedPoints();
  }

  /** Returns the points, however many they are and however often they repeat. */
  Points points() {
    if (table.rows().size() == 1) {
      table.sheet().hints().refuse("the points stand in one row", "columns");
      List<Cell> cells = table.vector();
      if (cells.stream().noneMatch(Cell::complex)) {
        throw table.blame("there is only one line of real numbers: write each point on its own");
      }
      return Points.of(cells);
    }
    return named.orElseGet(this::unnamedPoints);
  }

  ConstellationFile read() {
    Points points = points().checked(file);
    if (table.rows().size() == 1) {
      return ConstellationFile.of(file, points, Optional.empty(), Optional.empty());
    }
    Optional<double[]> probabilities =
        probability.map(this::probabilities).or(this::unnamedProbabilities);
    Optional<int[]> labels = label.map(this::labels).or(() -> unnamedLabels(named.isPresent()));
    return ConstellationFile.of(file, points, labels, probabilities);
  }

  /** Reads a table that holds nothing but labels. */
  int[] labelsAlone() {
    if (label.isPresent() || table.columns().size() == 1) {
      return labels(label.orElse(table.columns().get(0)));
    }
    Optional<int[]> labels =
        table.isVector()
            ? Labels.fromNumbers(Points.of(table.vector()).re())
            : Labels.fromBits(spare.stream().map(table::reals).toList());
    return labels.orElseThrow(() -> table.blame("these are not labels: " + Labels.RULE));
  }

  private Optional<Integer> take(OptionalInt column) {
    Optional<Integer> boxed = column.stream().boxed().findFirst();
    boxed.ifPresent(spare::remove);
    return boxed;
  }

  private Optional<Points> namedPoints() {
    Optional<int[]> chosen = table.sheet().hints().parts();
    if (chosen.isPresent()) {
      spare.removeAll(Arrays.stream(chosen.get()).boxed().toList());
      return table.chosenParts();
    }
    OptionalInt re = table.column(IN_PHASE);
    OptionalInt im = table.column(QUADRATURE);
    if (re.isEmpty() || im.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Points(table.reals(take(re).orElseThrow()), table.reals(take(im).orElseThrow())));
  }

  private Points unnamedPoints() {
    List<Integer> complex = spare.stream().filter(this::isComplex).toList();
    if (complex.size() == 1) {
      spare.removeAll(complex);
      return Points.of(table.numbers(complex.get(0)));
    }
    List<Integer> coordinates =
        spare.size() <= 2
            ? spare
            : spare.stream().filter(column -> !describesPoints(column)).toList();
    if (coordinates.size() != 2 || !complex.isEmpty()) {
      table.refuseDamagedColumns();
      throw table.blame("a point needs two real columns, I and Q, or a complex one: " + REMEDY);
    }
    int re = coordinates.get(0);
    int im = coordinates.get(1);
    if (coordinates.stream()
        .flatMap(column -> table.headings(column).stream())
        .anyMatch(heading -> heading.matches("(" + POLAR + ")\\b.*"))) {
      throw table.blame("these look like polar coordinates: convert them to the columns i,q");
    }
    if (table.rows().size() > 2 && Labels.fromNumbers(table.reals(re)).isPresent()) {
      throw table.blame("column " + (re + 1) + " may hold labels or coordinates: " + REMEDY);
    }
    spare.removeAll(List.of(re, im));
    return new Points(table.reals(re), table.reals(im));
  }

  private boolean isComplex(int column) {
    return table.rows().stream().anyMatch(row -> row.cell(column).complex());
  }

  private boolean describesPoints(int column) {
    if (isComplex(column)) {
      return false;
    }
    double[] values = table.reals(column);
    boolean bits = Labels.areBits(values) && 2 * Arrays.stream(values).sum() == values.length;
    return bits || Labels.fromNumbers(values).isPresent() || Points.areProbabilities(values);
  }

  private Optional<double[]> unnamedProbabilities() {
    return take(spare.stream()
            .filter(column -> table.headings(column).isEmpty())
            .filter(column -> !Labels.areBits(table.reals(column)))
            .filter(column -> Points.areProbabilities(table.reals(column)))
            .mapToInt(Integer::intValue)
            .findFirst())
        .map(table::reals);
  }

  /** Beside named coordinates, columns that cannot be labels are the user's own business. */
  private Optional<int[]> unnamedLabels(boolean pointsAreNamed) {
    List<double[]> columns =
        spare.stream()
            .filter(column -> !pointsAreNamed || describesPoints(column))
            .map(table::reals)
            .toList();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Labels.fromColumns(columns)
            .orElseThrow(
                () ->
                    table.blame(
                        "the columns beside I and Q are not one set of labels: " + REMEDY)));
  }

  private double[] probabilities(int column) {
    double[] values = table.reals(column);
    if (!Points.areProbabilities(values)) {
      throw table.blame("the probabilities must not be negative, and must add up to 1");
    }
    return values;
  }

  private int[] labels(int column) {
    double[] values = table.reals(column);
    return Labels.fromNumbers(values).orElseThrow(() -> badLabel(column, values));
  }

  private SetupException badLabel(int column, double[] values) {
    Set<Double> seen = new HashSet<>();
    for (int i = 0; i < values.length; i++) {
      if (!seen.add(values[i])) {
        Row row = table.rows().get(i);
        return table
            .sheet()
            .blame(row, "the label " + row.cell(column).quoted() + " repeats: " + Labels.RULE);
      }
    }
    return table.blame(
        "column " + (column + 1) + " does not label " + values.length + " points: " + Labels.RULE);
  }
}
