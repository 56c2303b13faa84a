package org.waveloom.scenario.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.waveloom.scenario.text.Problems.Problem;

/** A scenario that cannot be run. The message has one line for each mistake, with its place. */
public final class ScenarioException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** Reports one mistake. */
  public ScenarioException(Place place, String message) {
    this(List.of(new Problem(place, message)));
  }

  ScenarioException(List<Problem> problems) {
    super(
        problems.stream()
            .sorted(Comparator.comparingInt(problem -> problem.place().line()))
            .map(Problem::toString)
            .distinct()
            .collect(Collectors.joining("\n")));
    this.problems = problems;
  }

  /** Returns the mistakes in the order found. */
  public List<Problem> problems() {
    return problems;
  }
}
