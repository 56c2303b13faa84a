package org.waveloom.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** {@code waveloom run link.yaml --watch} on a thread of its own, until it is closed. */
final class Watching implements AutoCloseable {
  /** Only a test that is about to fail waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Path out;
  private final Background command;

  Watching(Waveloom waveloom, String scenario, String... options) {
    waveloom.write("link.yaml", scenario);
    out = waveloom.folder().resolve("watched");
    List<String> arguments = new ArrayList<>(List.of("run", "link.yaml", "--watch"));
    arguments.addAll(List.of("--out", out.toString(), "--threads", "2"));
    arguments.addAll(List.of(options));
    command = new Background(waveloom, arguments);
  }

  /** Returns what it has said and written so far. */
  Outcome outcome() {
    return new Outcome(0, "", command.err(), out);
  }

  long timesSaid(String phrase) {
    return Pattern.compile(phrase, Pattern.LITERAL).matcher(command.err()).results().count();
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
    command.await(what, PATIENCE, Duration.ofMillis(10), condition::getAsBoolean);
  }

  /** Does what Ctrl-C does, and returns what the run left. */
  Outcome stop() throws InterruptedException, ExecutionException {
    int status = command.stop();
    return new Outcome(status, "", command.err(), out);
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
