package org.waveloom.demapper.neural;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;

/**
 * The constellation in a model's file, as the in-phase and quadrature part of each label in turn.
 */
final class TrainedPoints {
  private TrainedPoints() {}

  static String write(Constellation points) {
    return IntStream.range(0, points.order())
        .mapToObj(
            label ->
                String.format(Locale.ROOT, "%.4f %.4f", points.re()[label], points.im()[label]))
        .collect(Collectors.joining(" "));
  }

  /**
   * Refuses points whose root mean square distance from the model's, label by label, is too large.
   */
  static void requireNear(Path file, String written, Constellation points, double tolerance) {
    double[] parts = parse(file, written, points.order());
    double squares = 0;
    double largest = 0;
    int farthest = 0;
    for (int label = 0; label < points.order(); label++) {
      double distance =
          Math.hypot(
              parts[2 * label] - points.re()[label], parts[2 * label + 1] - points.im()[label]);
      squares += distance * distance;
      farthest = distance > largest ? label : farthest;
      largest = Math.max(largest, distance);
    }
    if (squares / points.order() > tolerance * tolerance) {
      throw SetupException.in(
          file,
          String.format(
              Locale.ROOT,
              "the model is for a constellation with label %d at %.3f%+.3fj, but the link's has it at %.3f%+.3fj: use the modulation that it was trained with, or train it further with learn: true",
              farthest,
              parts[2 * farthest],
              parts[2 * farthest + 1],
              points.re()[farthest],
              points.im()[farthest]));
    }
  }

  private static double[] parse(Path file, String written, int order) {
    List<String> parts = List.of(written.split(" ", -1));
    if (parts.size() != 2 * order
        || !parts.stream().allMatch(Pattern.compile("-?\\d+\\.\\d+").asMatchPredicate())) {
      throw SetupException.in(file, "its entry \"points\" is damaged: save or copy it again");
    }
    return parts.stream().mapToDouble(Double::parseDouble).toArray();
  }
}
