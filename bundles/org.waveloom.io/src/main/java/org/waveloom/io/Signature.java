package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/** Recognises the kinds of file that their name or their first bytes give away. */
final class Signature {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int LEAST_SAMPLES = 20;
  private static final Pattern SCENARIO =
      Pattern.compile(
          "(^|[{,])[ \"']*+(link|sweep|variants)[\"']? *+:", CASE_INSENSITIVE | Pattern.MULTILINE);
  private static final Pattern TIME =
      Pattern.compile("time(\\W*+(s|sec|[mun]s))?\\W*+|t\\W++s\\W*+|seconds?|x-axis");
  private static final Pattern SCOPE_SETTING =
      Pattern.compile(
          "^\\W*+(sample interval|record length|xincrement|xinc|x,ch\\d|lecroy)",
          CASE_INSENSITIVE | Pattern.MULTILINE);

  private Signature() {}

  static Optional<String> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (Files.isDirectory(file)) {
      return Optional.of(Files.exists(file.resolve(ModelFacts.RESULTS)) ? "results" : "model");
    } else if (Recording.isNamedAsOne(file)) {
      return Optional.of("recording");
    } else if (!Files.isRegularFile(file)) {
      return Optional.empty();
    } else if (name.matches("results\\.(csv|json)")
        && Files.exists(file.resolveSibling(ModelFacts.RESULTS))) {
      return Optional.of("results");
    } else if (name.endsWith(".safetensors")) {
      return Optional.of("model");
    }
    String head = head(file);
    if (name.matches(".*\\.ya?ml") || SCENARIO.matcher(head).find()) {
      return Optional.of("scenario");
    } else if (ParityCheckFile.recognises(file)) {
      return Optional.of("parity_check");
    } else if (JsonSpectrum.recognises(head)) {
      return Optional.of("model")
          .filter(kind -> head.contains("\"format\": ") && !head.contains("["));
    }
    return Optional.of("recording").filter(kind -> isOscilloscope(file, head));
  }

  /** Returns the first whole lines, or nothing of a binary file. */
  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      String text = TextFile.decode(file, bytes);
      return bytes.length < HEAD_BYTES ? text : text.substring(0, text.lastIndexOf('\n') + 1);
    } catch (IOException | SetupException leftToItsReader) {
      return "";
    }
  }

  /** Its settings or its header say so, or its first column is a time in small, even steps. */
  private static boolean isOscilloscope(Path file, String head) {
    if (SCOPE_SETTING.matcher(head).find()) {
      return true;
    }
    try {
      Table table = Table.in(Sheet.of(file, head));
      if (table.columns().size() < 2 || TapFile.isAnnounced(table)) {
        return false;
      }
      int first = table.columns().get(0);
      return table.headings(first).stream().anyMatch(TIME.asMatchPredicate())
          || isTime(table.reals(first));
    } catch (SetupException leftToItsReader) {
      return false;
    }
  }

  private static boolean isTime(double[] values) {
    int last = values.length - 1;
    double step = (values[last] - values[0]) / last;
    return last >= LEAST_SAMPLES
        && step > 0
        && step <= 1e-3
        && IntStream.range(0, last)
            .allMatch(i -> Math.abs(values[i + 1] - values[i] - step) < step / 2);
  }
}
