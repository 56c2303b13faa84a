package org.waveloom.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/**
 * Finds the signal among a file's channels, columns or variables.
 *
 * @param wanted what the user asked for, by name or counted from 1; may be empty
 */
record ChannelChoice(Path file, List<String> wanted) {
  private static final String IN_PHASE = "(?i)(i|re|real|in.?phase)(data)?([\\W_].*)?";
  private static final String QUADRATURE = "(?i)(q|im|imag(inary)?|quadrature)(data)?([\\W_].*)?";

  /** Returns one position, or those of I and Q. Two real channels and no more are I and Q. */
  List<Integer> among(List<String> names, IntPredicate complex) {
    List<Integer> chosen =
        wanted.isEmpty()
            ? obvious(names, complex)
            : wanted.stream().map(name -> find(names, name)).toList();
    if (chosen.size() > 2 || (chosen.size() == 2 && chosen.stream().anyMatch(complex::test))) {
      throw SetupException.in(file, "choose one channel, or two real ones as I and Q");
    }
    return chosen;
  }

  /** Chooses among channels that have only numbers. */
  List<Integer> among(int channels, boolean complex) {
    return among(
        IntStream.rangeClosed(1, channels).mapToObj(Integer::toString).toList(), any -> complex);
  }

  /** Says what was taken from a file that has several. */
  void record(Capture capture, List<String> names, List<Integer> chosen) {
    List<String> taken = chosen.stream().map(names::get).toList();
    capture.details().put("channels", names.size());
    capture.details().put("read", String.join(", ", taken));
    if (wanted.isEmpty() && taken.size() == 2 && matching(taken, IN_PHASE).isEmpty()) {
      capture
          .warnings()
          .add(
              "the channels %s and %s are taken as I and Q: choose otherwise with --channel."
                  .formatted(taken.get(0), taken.get(1)));
    }
  }

  private List<Integer> obvious(List<String> names, IntPredicate complex) {
    Optional<Integer> inPhase = matching(names, IN_PHASE);
    Optional<Integer> quadrature = matching(names, QUADRATURE);
    if (inPhase.isPresent() && quadrature.isPresent()) {
      return List.of(inPhase.get(), quadrature.get());
    }
    if (names.size() == 1) {
      return List.of(0);
    }
    if (names.size() == 2 && !complex.test(0) && !complex.test(1)) {
      return List.of(0, 1);
    }
    throw SetupException.in(
        file, "there are several channels: choose with --channel from " + listed(names));
  }

  private static Optional<Integer> matching(List<String> names, String pattern) {
    return names.stream().filter(name -> name.matches(pattern)).findFirst().map(names::indexOf);
  }

  private int find(List<String> names, String name) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .boxed()
        .findFirst()
        .or(
            () ->
                Optional.of(name)
                    .filter(text -> text.matches("[1-9]\\d{0,5}"))
                    .map(text -> Integer.parseInt(text) - 1)
                    .filter(i -> i < names.size()))
        .orElseThrow(
            () ->
                SetupException.in(
                    file, "there is no channel \"" + name + "\": choose from " + listed(names)));
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), 16)));
  }
}
