package org.waveloom.instrument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.engine.Testbed;
import org.waveloom.io.Recording;
import org.waveloom.kernels.Elementwise;
import picocli.CommandLine.Option;

/** What a recording cannot say of itself. */
final class RecordingOptions {
  private static final Pattern RATE =
      Pattern.compile("(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?) *([kMGT]?)(?:Hz|Sa?/s|[sS]ps)?");
  private static final double MOST_SAMPLES_PER_SYMBOL = 1e4;

  /** A mean counts as an offset if it has this many times the power that the data's may have. */
  private static final double SIGNIFICANT = 10;

  private static final int FRAMES_AVERAGED = 16;

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "Such as 80e9 or 80GHz; by default the file's, or else the generator's.")
  @Nullable String sampleRate;

  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description = "That of a raw file, such as ci16_le; by default its ending tells.")
  @Nullable String datatype;

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      split = ",",
      description = "A channel, column or variable, or two as I,Q; by name or counted from 1.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--mirrored",
      description = "The spectrum is upside down, as with I and Q swapped.")
  boolean mirrored;

  /** Opens the recording for a link, and adds what the user should know of it. */
  Playback open(Path file, Testbed testbed, List<String> remarks, DoubleConsumer progress) {
    OptionalDouble given = givenRate(testbed);
    Recording recording = Recording.open(file, Optional.ofNullable(datatype), channels);
    remarks.addAll(recording.warnings());
    if (!recording.isComplex() && !testbed.isReal()) {
      remarks.add(
          "the recording is real, and the link complex baseband: choose I and Q with --channel, or"
              + " set link.front-end.intermediate-frequency.");
    }
    OptionalDouble hertz = given.isPresent() ? given : recording.sampleRate();
    double rate = testbed.frame(0).samplesPerSymbol();
    if (hertz.isPresent() && testbed.symbolRate().isPresent()) {
      rate = hertz.getAsDouble() / testbed.symbolRate().getAsDouble();
    } else {
      String lack = hertz.isEmpty() ? "--sample-rate" : "link.symbol-rate";
      remarks.add("without " + lack + ", the recording is taken to have the generator's rate.");
    }
    if (rate > MOST_SAMPLES_PER_SYMBOL) {
      throw new SetupException(
          String.format(
              Locale.ROOT,
              "The recording has %.3g samples in a symbol: check --sample-rate and link.symbol-rate.",
              rate));
    }
    boolean centred = hasOffset(recording, rate, testbed);
    if (centred) {
      remarks.add("the recording has a DC offset, which is taken out.");
    }
    return new Playback(recording, rate, mirrored, centred, progress);
  }

  private OptionalDouble givenRate(Testbed testbed) {
    if (sampleRate == null) {
      return OptionalDouble.empty();
    }
    Matcher parts = RATE.matcher(sampleRate.strip());
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new SetupException("--sample-rate must be a rate above 0, such as 80e9 or 80GHz.");
    }
    if (testbed.symbolRate().isEmpty()) {
      throw new SetupException("--sample-rate would have no effect: set link.symbol-rate.");
    }
    int thousands = List.of("", "k", "M", "G", "T").indexOf(parts.group(2));
    return OptionalDouble.of(Double.parseDouble(parts.group(1)) * Math.pow(1000, thousands));
  }

  /** The frames have a mean of their own, by their points, their pilots and chance; that stays. */
  private static boolean hasOffset(Recording recording, double rate, Testbed testbed) {
    double re = 0;
    double im = 0;
    double energy = 0;
    double samples = 0;
    for (long index = 0; index < Math.min(testbed.frames(), FRAMES_AVERAGED); index++) {
      Signal frame = testbed.frame(index);
      re += Elementwise.sum(frame.re());
      im += Elementwise.sum(frame.im());
      energy += Elementwise.dot(frame.re(), frame.re()) + Elementwise.dot(frame.im(), frame.im());
      samples += frame.length();
    }
    double own = (re * re + im * im) / (samples * energy) + rate / (double) recording.length();
    double offset = Math.pow(Math.hypot(recording.meanRe(), recording.meanIm()), 2);
    return offset > SIGNIFICANT * own * (recording.meanPower() - offset);
  }
}
