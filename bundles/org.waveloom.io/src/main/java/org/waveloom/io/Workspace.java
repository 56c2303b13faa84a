package org.waveloom.io;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.waveloom.api.SetupException;

/** Finds points, labels, probabilities or a spectrum among variables, by their shapes. */
record Workspace(Path file, List<Variable> variables) {

  /** Returns the variable of that name, or else the only one that fits. */
  Variable only(Optional<String> name, String what, Predicate<Variable> fits) {
    List<Variable> found = candidates(name, "variable", fits);
    if (found.isEmpty()) {
      throw SetupException.in(
          file, "no variable has the shape of " + what + ": the file has " + list(variables));
    }
    if (found.size() > 1) {
      throw SetupException.in(
          file, "the " + what + " may be " + list(found) + ": set variable to one of them");
    }
    return found.get(0);
  }

  Points points(Optional<String> name) {
    if (name.isEmpty() && variables.stream().noneMatch(Workspace::holdsPoints)) {
      throw SetupException.in(
          file,
          "points are a complex vector or an M x 2 matrix, but the file has " + list(variables));
    }
    Variable points = only(name, "points", Workspace::holdsPoints);
    return points.isComplex()
        ? new Points(points.re(), points.im())
        : new Points(points.vectors().get(0), points.vectors().get(1));
  }

  /** Returns the labels, if there are any. Several variables may spell the same ones. */
  Optional<int[]> labels(Optional<String> name, int points) {
    List<Variable> found =
        candidates(name, "labels-variable", variable -> holdsLabels(variable, points));
    List<int[]> labels = found.stream().map(this::labels).toList();
    if (labels.stream().anyMatch(other -> !Arrays.equals(other, labels.get(0)))) {
      throw SetupException.in(
          file,
          "the labels may be "
              + list(found)
              + ", which differ: set labels-variable to one of them");
    }
    return labels.stream().findFirst();
  }

  /** Returns the number of points that some variable labels. */
  OptionalInt labelled() {
    return variables.stream()
        .filter(each -> each.length() > 2 && Integer.bitCount(each.length()) == 1)
        .filter(each -> holdsLabels(each, each.length()))
        .mapToInt(Variable::length)
        .max();
  }

  /** Of several variables that spell the same labels, it names the bits. */
  Optional<String> labelsName(Optional<String> name, int points) {
    return candidates(name, "labels-variable", variable -> holdsLabels(variable, points)).stream()
        .max(Comparator.comparingInt(Variable::width))
        .map(Variable::name);
  }

  /** Returns a vector of offsets and one of levels, if the file has just one such pair. */
  Optional<List<Variable>> spectrum() {
    List<Variable> vectors =
        candidates(
            Optional.empty(),
            "variable",
            each -> each.width() == 1 && each.length() > 1 && !each.isComplex());
    List<Variable> offsets =
        vectors.stream()
            .filter(each -> Arrays.stream(each.re()).allMatch(value -> value > 0))
            .toList();
    List<Variable> levels =
        vectors.stream()
            .filter(each -> Arrays.stream(each.re()).sum() < -10.0 * each.length())
            .toList();
    return offsets.size() == 1
            && levels.size() == 1
            && offsets.get(0).length() == levels.get(0).length()
        ? Optional.of(List.of(offsets.get(0), levels.get(0)))
        : Optional.empty();
  }

  private int[] labels(Variable variable) {
    return Labels.fromColumns(variable.vectors())
        .orElseThrow(
            () ->
                SetupException.in(
                    file, variable.description() + " does not label the points: " + Labels.RULE));
  }

  Optional<double[]> probabilities(int points) {
    List<Variable> found =
        variables.stream()
            .filter(
                variable ->
                    !variable.isComplex() && variable.width() == 1 && variable.length() == points)
            .filter(
                variable ->
                    !Labels.areBits(variable.re()) && Points.areProbabilities(variable.re()))
            .toList();
    if (found.size() > 1) {
      throw SetupException.in(
          file, "the probabilities may be " + list(found) + ": save only one of them");
    }
    return found.stream().map(Variable::re).findFirst();
  }

  private List<Variable> candidates(
      Optional<String> name, String parameter, Predicate<Variable> fits) {
    List<Variable> fitting = variables.stream().filter(fits).toList();
    if (name.isPresent()) {
      List<Variable> named =
          fitting.stream().filter(variable -> variable.name().equals(name.get())).toList();
      if (named.isEmpty()) {
        throw SetupException.at(
            parameter,
            file
                + " has no variable "
                + name.get()
                + " of a fitting shape: it has "
                + list(variables));
      }
      return named;
    }
    // MATLAB saves its last unnamed result along with the rest.
    List<Variable> meant =
        fitting.stream().filter(variable -> !variable.name().equals("ans")).toList();
    return meant.isEmpty() ? fitting : meant;
  }

  static boolean holdsPoints(Variable variable) {
    return variable.isComplex()
        ? variable.width() == 1 && variable.length() > 1
        : variable.width() == 2 && !Labels.areBits(variable.re());
  }

  private static boolean holdsLabels(Variable variable, int points) {
    if (variable.isComplex() || variable.length() != points || variable.width() == 0) {
      return false;
    }
    return variable.width() == 1
        ? variable.name().matches("(?i)l|.*label.*")
            || Labels.fromNumbers(variable.re()).isPresent()
        : Labels.areBits(variable.re());
  }

  private static String list(List<Variable> variables) {
    return variables.isEmpty()
        ? "no numeric matrix outside structures and cells"
        : variables.stream().limit(20).map(Variable::description).collect(joining(", "));
  }
}
