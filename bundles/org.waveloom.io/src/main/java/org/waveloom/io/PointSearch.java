package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.waveloom.api.SetupException;

/** Finds a constellation in a file, and its labels there or in a second one. */
final class PointSearch {
  private final Document document;
  private final Hints hints;
  private final Optional<String> labelVariable;
  private final Optional<Document> labelFile;

  PointSearch(Document document) {
    this.document = document;
    hints = document.hints();
    hints.allow(
        "these are points",
        "variable",
        "labels",
        "labels-variable",
        "columns",
        "distinct",
        "decimal",
        "skip");
    labelVariable = hints.get("labels-variable", String.class);
    labelFile = hints.get("labels", Path.class).map(file -> Document.open(file, Hints.NONE));
    Document labelled = labelFile.orElse(document);
    if (labelled.named().isEmpty()) {
      hints.refuse(labelled.file() + " is not a MAT-file or an .npz file", "labels-variable");
    }
    if (document.named().isPresent()) {
      hints.refuse(document.file() + " holds variables", "columns");
    }
  }

  /** Returns the points, however many they are and however often they repeat. */
  Points points() {
    return document
        .named()
        .map(workspace -> workspace.points(hints.get("variable", String.class)))
        .orElseGet(() -> table(document).points());
  }

  ConstellationFile constellation() {
    Path file = document.file();
    if (hints.has("distinct")) {
      Points points = points().distinct().checked(file);
      if (labelFile.isEmpty()) {
        hints.refuse("distinct points take their labels from a second file", "labels-variable");
      }
      return ConstellationFile.of(file, points, separateLabels(points.count()), Optional.empty());
    }
    if (document.named().isPresent()) {
      Workspace workspace = document.named().get();
      Points points = points().checked(file);
      Optional<int[]> labels =
          separateLabels(points.count()).or(() -> workspace.labels(labelVariable, points.count()));
      return ConstellationFile.of(file, points, labels, workspace.probabilities(points.count()));
    }
    ConstellationFile table = table(document).read();
    return separateLabels(table.re().length)
        .map(labels -> new ConstellationFile(table.re(), table.im(), labels, table.probabilities()))
        .orElse(table);
  }

  /** Says where a constellation's labels came from. */
  String labelSource(ConstellationFile found) {
    int points = found.labels().length;
    boolean inOrder = Arrays.equals(found.labels(), Labels.inRowOrder(points));
    return labelFile
        .orElse(document)
        .named()
        .flatMap(workspace -> workspace.labelsName(labelVariable, points))
        .map(name -> "variable_" + name)
        .orElse(labelFile.isPresent() ? "second_file" : inOrder ? "row_order" : "columns");
  }

  private Optional<int[]> separateLabels(int points) {
    return labelFile.map(source -> labels(source, labelVariable, points));
  }

  static int[] labels(Document source, Optional<String> variable, int points) {
    if (source.named().isPresent()) {
      return source
          .named()
          .get()
          .labels(variable, points)
          .orElseThrow(
              () ->
                  SetupException.in(
                      source.file(), "no variable labels " + points + " points: " + Labels.RULE));
    }
    int[] labels = table(source).labelsAlone();
    if (labels.length != points) {
      throw SetupException.in(
          source.file(),
          "there are " + labels.length + " labels for " + points + " points: " + Labels.RULE);
    }
    return labels;
  }

  private static PointTable table(Document source) {
    return new PointTable(Table.in(source.sheet()));
  }
}
