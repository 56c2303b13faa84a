package org.waveloom.api.tool;

import java.io.PrintStream;
import java.nio.file.Path;

/**
 * Where a command runs.
 *
 * @param out takes tables and results
 * @param err takes progress, notices and errors
 * @param folder the folder that relative paths start from
 * @param interactive whether a person watches {@code err}, so that a line can be redrawn
 */
public record Terminal(PrintStream out, PrintStream err, Path folder, boolean interactive) {}
