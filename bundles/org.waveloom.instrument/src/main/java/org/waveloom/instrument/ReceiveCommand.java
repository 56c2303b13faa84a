package org.waveloom.instrument;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.Testbed;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.OutputFolders;
import org.waveloom.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waveloom receive}. */
@Command(
    name = "receive",
    description = "Finds a scenario's frames in a recording, and writes tables and a report.")
final class ReceiveCommand implements Callable<Integer> {
  private static final Duration QUIET = Duration.ofSeconds(5);

  @Mixin final LinkOptions link = new LinkOptions();
  @Mixin final RecordingOptions recording = new RecordingOptions();

  @Parameters(
      index = "1",
      paramLabel = "RECORDING",
      description = "SigMF, raw I/Q, an oscilloscope's CSV, .mat or .npy.")
  String file = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder; by default a new one under results/.")
  @Nullable String out;

  @Option(names = "--overwrite", description = "Replaces results that the output folder holds.")
  boolean overwrite;

  private final Host host;
  private final ResultWriter writer;
  private long lastWord = System.nanoTime();

  ReceiveCommand(Host host, ResultWriter writer) {
    this.host = host;
    this.writer = writer;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      return link.run(host, List.of("ber", "evm"), this::receive);
    } catch (SetupException mistake) {
      // An interruption closes the file that is being read.
      if (Thread.interrupted()) {
        return ExitStatus.INTERRUPTED;
      }
      throw mistake;
    }
  }

  private int receive(Testbed testbed) throws IOException {
    Path named = out == null ? null : OutputFolders.named(host.resolve(out), overwrite);
    List<String> remarks = new ArrayList<>();
    Testbed.Outcome outcome;
    try (Playback playback = recording.open(host.resolve(file), testbed, remarks, this::show)) {
      remarks.forEach(host::say);
      remarks.add(0, "the recording is " + file + ".");
      outcome = testbed.receive(playback, remarks);
    }
    boolean interrupted = Thread.interrupted();
    outcome.findings().forEach(host::say);
    if (outcome.results().isEmpty()) {
      return interrupted ? ExitStatus.INTERRUPTED : ExitStatus.FAILED;
    }
    Results results = outcome.results().get();
    Path folder =
        named != null
            ? named
            : OutputFolders.fresh(host.resolve("results"), testbed.scenario().name());
    if (testbed.symbolRate().isPresent()) {
      AtomicFile.write(
          folder.resolve("response.csv"),
          ResponseTable.of(outcome.response(), testbed.symbolRate().getAsDouble()));
    }
    print(results.variants().get(0).points().get(0).readings());
    host.terminal().out().println(writer.write(results, folder));
    return interrupted ? ExitStatus.INTERRUPTED : ExitStatus.DONE;
  }

  private void show(double share) {
    if (share >= 0.01 && System.nanoTime() - lastWord > QUIET.toNanos()) {
      lastWord = System.nanoTime();
      host.say((int) (100 * share) + " % of the recording");
    }
  }

  private void print(List<Reading> readings) {
    StringBuilder table = new StringBuilder(row("metric", "value", "95 % interval"));
    for (Reading reading : readings) {
      Estimate estimate = reading.estimate();
      table.append(
          row(
              reading.metric(),
              String.format(Locale.ROOT, "%.5g %s", estimate.value(), reading.quantity().unit()),
              Double.isFinite(estimate.high() - estimate.low())
                  ? String.format(Locale.ROOT, "%.5g to %.5g", estimate.low(), estimate.high())
                  : ""));
    }
    host.terminal().out().println(Host.printable(table.toString()));
  }

  private static String row(String metric, String value, String interval) {
    return "%-16s  %-16s  %s".formatted(metric, value, interval).stripTrailing() + "\n";
  }
}
