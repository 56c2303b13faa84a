package org.waveloom.instrument;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.engine.Testbed;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.io.RecordingWriter;
import org.waveloom.io.RecordingWriter.Contents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waveloom transmit}. */
@Command(
    name = "transmit",
    description = "Writes a scenario's frames as a waveform for a generator.")
final class TransmitCommand implements Callable<Integer> {
  @Mixin final LinkOptions link = new LinkOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "NAME",
      description = "Writes or replaces NAME.sigmf-data and NAME.sigmf-meta.")
  String out = "";

  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description = "SigMF's, such as ci16_le; by default cf32_le, or rf32_le at an IF.")
  @Nullable String datatype;

  @Option(names = "--csv", description = "Also writes NAME.csv.")
  boolean csv;

  @Option(names = "--mat", description = "Also writes NAME.mat.")
  boolean mat;

  private final Host host;

  /** The largest and the mean power of all frames' samples. */
  private record Level(double peak, double mean) {}

  TransmitCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return link.run(host, List.of(), this::transmit);
  }

  private int transmit(Testbed testbed) throws IOException, InterruptedException {
    Path name = name();
    Contents contents = contents(testbed);
    List<RecordingWriter> writers = new ArrayList<>();
    try {
      String type = Optional.ofNullable(datatype).orElse(testbed.isReal() ? "rf32_le" : "cf32_le");
      writers.add(RecordingWriter.sigmf(name, type, contents));
      if (csv) {
        writers.add(RecordingWriter.csv(name, contents));
      }
      if (mat) {
        writers.add(RecordingWriter.mat(name, contents));
      }
      Level level = level(testbed);
      write(testbed, (float) (1 / Math.sqrt(level.peak())), writers);
      host.say(summary(testbed, contents, level));
      for (RecordingWriter writer : writers) {
        host.terminal().out().println(writer.finish());
      }
      return ExitStatus.DONE;
    } catch (ClosedByInterruptException stopped) {
      Thread.interrupted();
      return ExitStatus.INTERRUPTED;
    } finally {
      for (RecordingWriter writer : writers) {
        writer.close();
      }
    }
  }

  private Path name() throws IOException {
    Path name = host.resolve(out.replaceFirst("\\.sigmf(-data|-meta)?$", ""));
    Path folder = name.getParent();
    if (folder == null || out.isEmpty() || out.endsWith("/") || out.endsWith(".")) {
      throw new SetupException("--out is the files' name, and not a folder: write --out DIR/NAME.");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return name;
  }

  private static Contents contents(Testbed testbed) {
    Signal first = testbed.frame(0);
    return new Contents(
        !testbed.isReal(),
        testbed.frames() * first.length(),
        first.length(),
        testbed.symbolRate().stream()
            // The ratio of the two rates has left a rounding error, which users should not meet.
            .map(rate -> Math.rint(1e3 * rate * first.samplesPerSymbol()) / 1e3)
            .map(rate -> rate > 1e9 ? Math.rint(rate) : rate)
            .findFirst(),
        testbed.isReal() ? OptionalDouble.empty() : testbed.carrier(),
        "%s frames of %s, variant %s, seed %s"
            .formatted(
                testbed.frames(),
                testbed.scenario().name(),
                testbed.name(),
                testbed.scenario().seed()));
  }

  private static Signal frame(Testbed testbed, long index) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return testbed.frame(index);
  }

  private static Level level(Testbed testbed) throws InterruptedException {
    double peak = 0;
    double mean = 0;
    for (long index = 0; index < testbed.frames(); index++) {
      Signal frame = frame(testbed, index);
      for (int i = 0; i < frame.length(); i++) {
        double power = frame.re()[i] * frame.re()[i] + frame.im()[i] * frame.im()[i];
        peak = Math.max(peak, power);
        mean += power / frame.length();
      }
    }
    if (!(peak > 0 && Double.isFinite(peak))) {
      throw new SetupException(
          "The waveform is silent or not finite: run waveloom check on its plugins.");
    }
    return new Level(peak, mean / (double) testbed.frames());
  }

  private static void write(Testbed testbed, float scale, List<RecordingWriter> writers)
      throws IOException, InterruptedException {
    float[] re = new float[testbed.frame(0).length()];
    float[] im = new float[re.length];
    for (long index = 0; index < testbed.frames(); index++) {
      Signal frame = frame(testbed, index);
      for (int i = 0; i < re.length; i++) {
        re[i] = scale * frame.re()[i];
        im[i] = scale * frame.im()[i];
      }
      for (RecordingWriter writer : writers) {
        writer.write(re, im);
      }
    }
  }

  private static String summary(Testbed testbed, Contents contents, Level level) {
    return String.format(
        Locale.ROOT,
        "%d frames of %s, each of %d %s samples%s. The peak is at full scale, %.2f dB above the mean.",
        testbed.frames(),
        testbed.name(),
        contents.frameLength(),
        contents.complex() ? "complex" : "real",
        contents.sampleRate().stream()
            .mapToObj(rate -> String.format(Locale.ROOT, " at %.6g Hz", rate))
            .findFirst()
            .orElse(""),
        10 * Math.log10(level.peak() / level.mean()));
  }
}
