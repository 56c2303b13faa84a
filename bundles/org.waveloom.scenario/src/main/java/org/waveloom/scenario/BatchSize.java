package org.waveloom.scenario;

import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.scenario.plugin.NumberType;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.ScheduleType;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.YamlWriter;

/** The work in one step of training: a number of frames, or else of data symbols. */
public record BatchSize(Schedule count, boolean inSymbols) {
  private static final NumberType FRAMES = new NumberType(Double.class, "frames", 1, false, 4096);
  private static final NumberType SYMBOLS =
      new NumberType(Double.class, "symbols", 1, false, 1 << 24);

  static Optional<BatchSize> read(Node node, Reading reading) {
    boolean inSymbols = YamlWriter.line(node).toLowerCase(Locale.ROOT).contains("symbol");
    return new ScheduleType(inSymbols ? SYMBOLS : FRAMES)
        .read(node, "batch", reading)
        .map(count -> new BatchSize((Schedule) count, inSymbols));
  }
}
