package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.waveloom.api.tool.Terminal;

/** {@code waveloom run link.yaml --watch} on a thread of its own, until it is closed. */
final class Watching implements AutoCloseable {
  /** Only a test that is about to fail waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Path out;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final FutureTask<Integer> command;
  private final Thread thread;

  Watching(Waveloom waveloom, String scenario, String... options) {
    waveloom.write("link.yaml", scenario);
    out = waveloom.folder().resolve("watched");
    List<String> arguments = new ArrayList<>(List.of("run", "link.yaml", "--watch"));
    arguments.addAll(List.of("--out", out.toString(), "--threads", "2"));
    arguments.addAll(List.of(options));
    Terminal terminal =
        new Terminal(
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
            new PrintStream(err, true, UTF_8),
            waveloom.folder(),
            false);
    command = new FutureTask<>(() -> Waveloom.PLATFORM.run(arguments, terminal));
    thread = new Thread(command, "watch");
    thread.start();
  }

  /** Returns what it has said and written so far. */
  Outcome outcome() {
    return new Outcome(0, "", err.toString(UTF_8), out);
  }

  long timesSaid(String phrase) {
    return Pattern.compile(phrase, Pattern.LITERAL).matcher(err.toString(UTF_8)).results().count();
  }

  void awaitSaying(String phrase) throws InterruptedException {
    await(phrase, () -> timesSaid(phrase) > 0);
  }

  /** Waits until results.csv has a series's bit error rate over at least this many bits. */
  void awaitBits(String series, long bits) throws InterruptedException {
    await(series, () -> bits(series) >= bits);
  }

  /** Waits until every series is done and every file is written. */
  void awaitRest() throws InterruptedException {
    await("rest", () -> outcome().err().strip().endsWith("Ctrl-C ends the run."));
  }

  long bits(String series) {
    return !Files.exists(out.resolve("results.csv"))
        ? 0
        : outcome().rows("results.csv", series, "ber").stream()
            .mapToLong(row -> (long) row.number("samples"))
            .sum();
  }

  private void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertFalse(command.isDone(), () -> "the run ended before " + what + ": " + outcome().err());
      assertTrue(System.nanoTime() - end < 0, () -> "no " + what + " in: " + outcome().err());
      Thread.sleep(10);
    }
  }

  /** Does what Ctrl-C does, and returns what the run left. */
  Outcome stop() throws InterruptedException, ExecutionException {
    thread.interrupt();
    int status = command.get();
    return new Outcome(status, "", err.toString(UTF_8), out);
  }

  @Override
  public void close() throws ExecutionException {
    try {
      stop();
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
