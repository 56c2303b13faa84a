package org.waveloom.scenario.text;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects the mistakes in a scenario, so that the user sees them all at once, and each once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  private record Problem(Place place, String message) {}

  /** Notes a mistake. The message gives the cause and the remedy. */
  public void add(Place place, String message) {
    found.add(new Problem(place, message));
  }

  /** Tells whether none was found. */
  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Throws a {@link ScenarioException} with all mistakes in the order of their lines, if any. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new ScenarioException(
          found.stream()
              .sorted(Comparator.comparingInt(problem -> problem.place().line()))
              .map(problem -> problem.place() + ": " + problem.message())
              .toList());
    }
  }
}
