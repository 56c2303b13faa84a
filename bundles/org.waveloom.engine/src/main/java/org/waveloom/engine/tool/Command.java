package org.waveloom.engine.tool;

import java.util.concurrent.Callable;
import org.waveloom.api.tool.Terminal;

/** A subcommand of {@code waveloom} that another bundle adds. */
public interface Command {
  /**
   * Returns a new object with picocli's annotations, whose call gives the exit status. A {@code
   * SetupException} from it is printed as the user's mistake, with status 2.
   */
  Callable<Integer> create(Terminal terminal);
}
