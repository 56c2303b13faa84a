package org.waveloom.scenario.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the mistakes in a scenario, so that the user sees them all at once, and each once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  /** One mistake. The message gives the cause and the remedy. */
  public record Problem(Place place, String message) {
    @Override
    public String toString() {
      return place + ": " + message;
    }
  }

  /** Notes a mistake. */
  public void add(Place place, String message) {
    found.add(new Problem(place, message));
  }

  /** Notes the mistakes behind an exception. */
  public void addAll(ScenarioException mistakes) {
    found.addAll(mistakes.problems());
  }

  /** Notes the mistakes that another has collected. */
  public void addAll(Problems other) {
    found.addAll(other.found);
  }

  /** Returns the mistakes in the order found. */
  public List<Problem> all() {
    return List.copyOf(found);
  }

  /** Tells whether none was found. */
  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Throws a {@link ScenarioException} with all mistakes, if there are any. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new ScenarioException(all());
    }
  }
}
