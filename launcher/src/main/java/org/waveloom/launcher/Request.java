package org.waveloom.launcher;

import java.util.List;
import java.util.Optional;

/** The little that the launcher must know of a command line, before there is a parser. */
record Request(List<String> arguments) {
  private static final String FEATURES = "--features";

  /** Returns the features that it names, separated by commas. */
  Optional<String> features() {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith(FEATURES + "=")) {
        return Optional.of(arguments.get(i).substring(FEATURES.length() + 1));
      }
      if (arguments.get(i).equals(FEATURES) && i + 1 < arguments.size()) {
        return Optional.of(arguments.get(i + 1));
      }
    }
    return Optional.empty();
  }

  /** Tells whether it runs a command, or else asks for the help, which lists every command. */
  boolean needs(String command) {
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).startsWith("-") && (i == 0 || !arguments.get(i - 1).equals(FEATURES))) {
        return arguments.get(i).equals(command);
      }
    }
    return !arguments.contains("-V") && !arguments.contains("--version");
  }
}
