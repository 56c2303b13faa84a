package org.waveloom.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.Progress;

/** Progress and notices on standard error: one redrawn line for a person, plain lines for a log. */
final class ProgressLine {
  private static final Duration REDRAW = Duration.ofMillis(200);
  private static final Duration LOG = Duration.ofSeconds(5);
  private static final int BAR = 16;

  /** Erases the line, and keeps text that is too long for the window from wrapping. */
  private static final String REDRAWN = "\r\u001b[K\u001b[?7l%s\u001b[?7h";

  private final Terminal terminal;
  private long lastShown = System.nanoTime();
  private boolean visible;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows the progress, if it is time to. */
  void show(Supplier<Progress> source) {
    if (System.nanoTime() - lastShown >= (terminal.interactive() ? REDRAW : LOG).toNanos()) {
      lastShown = System.nanoTime();
      print(source.get());
    }
  }

  private synchronized void print(Progress progress) {
    int filled = (int) (BAR * progress.share());
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %3d %%  %s%s",
            "#".repeat(filled),
            "-".repeat(BAR - filled),
            (int) (100 * progress.share()),
            progress.left().map(left -> clock(left) + " left  ").orElse(""),
            Table.printable(progress.status()));
    terminal.err().print(terminal.interactive() ? REDRAWN.formatted(line) : line + "\n");
    terminal.err().flush();
    visible = terminal.interactive();
  }

  private static String clock(Duration left) {
    if (left.toDays() > 99) {
      return "over 99 days";
    }
    return left.toHours() > 0
        ? String.format(Locale.ROOT, "%d h %02d min", left.toHours(), left.toMinutesPart())
        : String.format(Locale.ROOT, "%d:%02d", left.toMinutes(), left.toSecondsPart());
  }

  /** Prints a notice above the progress. Any thread may call it. */
  synchronized void announce(String notice) {
    clear();
    notice.lines().map(Table::printable).forEach(terminal.err()::println);
  }

  synchronized void clear() {
    if (visible) {
      terminal.err().print(REDRAWN.formatted(""));
      visible = false;
    }
  }
}
