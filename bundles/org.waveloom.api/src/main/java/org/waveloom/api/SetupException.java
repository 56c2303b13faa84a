package org.waveloom.api;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that the user can mend: parameters or blocks that do not fit, or a file that cannot be
 * read. The message gives the cause and the remedy, as in "pnd-lpn needs residual pilots: set
 * pilots.residual to 1 or more". The host adds the scenario's file and line.
 */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String parameter;

  /** Blames the block as a whole. */
  public SetupException(String message) {
    this(null, message);
  }

  private SetupException(@Nullable String parameter, String message) {
    super(message);
    this.parameter = parameter;
  }

  /** Blames one parameter, named as in the scenario. */
  public static SetupException at(String parameter, String message) {
    return new SetupException(parameter, message);
  }

  /** Blames a user's file. */
  public static SetupException in(Path file, String message) {
    return new SetupException(file + ": " + message);
  }

  /** Blames one line, counted from 1, of a user's file. */
  public static SetupException in(Path file, long line, String message) {
    return new SetupException(file + ":" + line + ": " + message);
  }

  /** Returns the parameter at fault, if there is one. */
  public Optional<String> parameter() {
    return Optional.ofNullable(parameter);
  }
}
