package org.waveloom.scenario.text;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a piece of a scenario was written.
 *
 * @param source the file's name as the user gave it, or the command-line option
 * @param line the line, from 1; 0 on the command line
 * @param folders where a relative path written here is looked for, in order
 */
public record Place(String source, int line, List<Path> folders) {
  /** Tells whether this was written with {@code --set}. */
  public boolean isOverride() {
    return line == 0;
  }

  @Override
  public String toString() {
    return isOverride() ? source : source + ":" + line;
  }
}
