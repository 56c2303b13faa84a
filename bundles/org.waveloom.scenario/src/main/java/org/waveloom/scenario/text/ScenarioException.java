package org.waveloom.scenario.text;

import java.util.List;

/** A scenario that cannot be run. The message has one line for each mistake, with its place. */
public final class ScenarioException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports one mistake. */
  public ScenarioException(Place place, String message) {
    this(List.of(place + ": " + message));
  }

  ScenarioException(List<String> lines) {
    super(String.join("\n", lines));
  }
}
