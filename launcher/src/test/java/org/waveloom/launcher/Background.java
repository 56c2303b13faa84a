package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.waveloom.api.tool.Terminal;

/** A command on a thread of its own, until it is stopped. */
final class Background {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final FutureTask<Integer> command;
  private final Thread thread;

  interface Condition<E extends Exception> {
    boolean holds() throws E;
  }

  Background(Waveloom waveloom, List<String> arguments) {
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            waveloom.folder(),
            false);
    command = new FutureTask<>(() -> Waveloom.PLATFORM.run(arguments, terminal));
    thread = new Thread(command, arguments.get(0));
    thread.start();
  }

  String out() {
    return out.toString(UTF_8);
  }

  String err() {
    return err.toString(UTF_8);
  }

  <E extends Exception> void await(
      String what, Duration patience, Duration pause, Condition<E> condition)
      throws E, InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    while (!condition.holds()) {
      assertFalse(command.isDone(), () -> "it ended before " + what + ": " + err());
      assertTrue(System.nanoTime() - end < 0, () -> "no " + what + ": " + err());
      Thread.sleep(pause.toMillis());
    }
  }

  /** Does what Ctrl-C does, and returns the status. */
  int stop() throws InterruptedException, ExecutionException {
    thread.interrupt();
    return command.get();
  }
}
