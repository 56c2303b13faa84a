package org.waveloom.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.waveloom.engine.Run;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.Source;

/**
 * Keeps a run in step with its scenario and plugins, and its output folder in step with the run.
 */
final class Watch {
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(50);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

  private final Run run;
  private final Source source;
  private final Plugins plugins;
  private final ResultWriter writer;
  private final ProgressLine progress;
  private byte[] followed;
  private byte[] lastSeen;
  private Duration pause = SHORTEST_PAUSE;
  private long lastWrite = System.nanoTime();
  private boolean settled;

  Watch(Run run, Source source, Plugins plugins, ResultWriter writer, ProgressLine progress) {
    this.run = run;
    this.source = source;
    this.plugins = plugins;
    this.writer = writer;
    this.progress = progress;
    followed = readScenario();
    lastSeen = followed;
  }

  /** Goes on until the thread is interrupted. */
  void follow() throws IOException, InterruptedException {
    while (true) {
      boolean done = run.await();
      if (!settled && (done || System.nanoTime() - lastWrite > pause.toNanos())) {
        write(done);
      }
      if (done) {
        Thread.sleep(SHORTEST_PAUSE.toMillis());
      } else {
        progress.show(run::progress);
      }
      boolean swapped = plugins.refresh();
      if (scenarioChanged() || swapped) {
        run.revise(source, plugins.catalog());
        plugins.purge();
        pause = SHORTEST_PAUSE;
        settled = false;
      }
    }
  }

  /** Writes often just after a change, when the user is looking, and then ever less often. */
  private void write(boolean done) throws IOException {
    Path report = writer.write(run.results(), run.folder());
    lastWrite = System.nanoTime();
    pause =
        pause.multipliedBy(2).compareTo(LONGEST_PAUSE) < 0 ? pause.multipliedBy(2) : LONGEST_PAUSE;
    settled = done;
    if (done) {
      progress.announce(report + " is up to date. Waiting for changes; Ctrl-C ends the run.");
    }
  }

  /** A file counts as saved once two looks in a row find the same text. */
  private boolean scenarioChanged() {
    byte[] text = readScenario();
    boolean saved =
        text.length > 0 && Arrays.equals(text, lastSeen) && !Arrays.equals(text, followed);
    lastSeen = text;
    followed = saved ? text : followed;
    return saved;
  }

  private byte[] readScenario() {
    try {
      return Files.readAllBytes(source.file());
    } catch (IOException beingReplaced) {
      return new byte[0];
    }
  }
}
