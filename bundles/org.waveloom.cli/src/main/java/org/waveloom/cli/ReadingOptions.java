package org.waveloom.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.tool.Host;
import org.waveloom.io.Hints;
import picocli.CommandLine.Option;

/**
 * Settles how a file is read. Each option is named as the parameter of the plugin that reads it.
 */
final class ReadingOptions {
  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(names = "--skip", paramLabel = "N", description = Hints.SKIP_DOC)
  @Nullable Integer skip;

  @Option(names = "--variable", paramLabel = "NAME", description = Hints.VARIABLE_DOC)
  @Nullable String variable;

  @Option(
      names = "--column",
      paramLabel = "N",
      description = "The column of taps or of levels, from 1.")
  @Nullable Integer column;

  @Option(
      names = "--columns",
      paramLabel = "I,Q",
      split = ",",
      hideParamSyntax = true,
      description = "The columns of real and imaginary parts, from 1.")
  @Nullable List<Integer> columns;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "A second file with a constellation's labels.")
  @Nullable String labels;

  @Option(
      names = "--labels-variable",
      paramLabel = "NAME",
      description = "The variable that holds the labels.")
  @Nullable String labelsVariable;

  @Option(
      names = "--distinct",
      description = "Takes the distinct points of a stream of symbols for the constellation.")
  boolean distinct;

  @Option(
      names = "--trace",
      paramLabel = "N",
      description = "One of the traces in an analyser's export, from 1.")
  @Nullable Integer trace;

  @Option(
      names = "--offset-unit",
      paramLabel = "UNIT",
      description = "The unit of offsets that state none, such as kHz.")
  @Nullable String offsetUnit;

  @Option(
      names = "--transposed",
      arity = "1",
      paramLabel = "true|false",
      description = "Whether an alist has its checks first.")
  @Nullable Boolean transposed;

  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description = "The numbers of a raw recording, such as ci16_le.")
  @Nullable String datatype;

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      split = ",",
      description = "A recording's channel, or two for I and Q.")
  List<String> channels = new ArrayList<>();

  Hints hints(Host host) {
    if (skip != null && skip < 0) {
      throw new SetupException("--skip is " + skip + ", but must be 0 or more.");
    }
    return Hints.NONE
        .decimal(Optional.ofNullable(decimal).map(ReadingOptions::mark))
        .skip(Optional.ofNullable(skip))
        .variable(Optional.ofNullable(variable))
        .column(Optional.ofNullable(column))
        .columns(Optional.ofNullable(columns))
        .labels(Optional.ofNullable(labels).map(host::resolve))
        .labelsVariable(Optional.ofNullable(labelsVariable))
        .distinct(distinct)
        .trace(Optional.ofNullable(trace))
        .offsetUnit(Optional.ofNullable(offsetUnit));
  }

  private static Hints.Decimal mark(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point" -> Hints.Decimal.POINT;
      case "comma" -> Hints.Decimal.COMMA;
      default -> throw new SetupException("--decimal is " + name + ", but must be point or comma.");
    };
  }

  boolean describeRecording() {
    return datatype != null || !channels.isEmpty();
  }

  /** Refuses the options that are for other kinds of file. A table's reader checks its own. */
  void refuseIdle(String kind, Hints hints) {
    boolean recording = kind.equals("recording") || kind.equals("sigmf");
    boolean matrix = kind.equals("parity_check");
    if ((describeRecording() && !recording)
        || (transposed != null && !matrix)
        || (!hints.equals(Hints.NONE) && (recording || matrix || kind.equals("scenario")))) {
      throw new SetupException(
          "An option would have no effect on a file of this kind: a recording takes --datatype and"
              + " --channel, a parity-check matrix takes --transposed, and the rest are for tables.");
    }
  }
}
