package org.waveloom.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.waveloom.api.SetupException;

/**
 * One point of a phase-noise spectrum, whichever format it came in.
 *
 * @param offset in hertz
 * @param level in dBc/Hz
 * @param blame turns a complaint into an exception that names the point's place
 */
record Reading(double offset, double level, Function<String, SetupException> blame) {
  private static final double LOUDEST = 200;
  private static final double QUIETEST = -400;

  /** Returns a frequency in hertz. The unit applies unless the cell has its own. */
  static double hertz(Cell cell, String unit, Function<String, SetupException> blame) {
    String symbol = cell.unit().isEmpty() ? unit : cell.unit();
    double scale =
        switch (symbol.toLowerCase(Locale.ROOT)) {
          case "", "hz" -> 1;
          case "khz" -> 1e3;
          case "mhz" -> symbol.equals("mHz") ? 1e-3 : 1e6;
          case "ghz" -> 1e9;
          default -> Double.NaN;
        };
    double hertz = cell.re() * scale;
    if (cell.complex() || !(hertz > 1e-12 && hertz < 1e18)) {
      throw blame.apply(cell.quoted() + " is not a frequency above zero, such as 10 kHz");
    }
    return hertz;
  }

  /** Returns a level in dBc/Hz. */
  static double level(Cell cell, Function<String, SetupException> blame) {
    boolean relative = cell.unit().matches("(?i)(dbc?(/hz)?)?");
    if (cell.complex() || !relative || !(cell.re() >= QUIETEST && cell.re() <= LOUDEST)) {
      throw blame.apply(cell.quoted() + " is not a level in dBc/Hz, such as -95");
    }
    return cell.re();
  }

  /**
   * Orders readings that rise or fall. Where sweeps join and an offset repeats, the first stays.
   */
  static PhaseNoiseTable table(
      Path file, List<Reading> readings, OptionalDouble carrier, OptionalDouble floor) {
    List<Reading> kept = monotonic(readings);
    if (kept.size() < 2) {
      throw SetupException.in(file, "a spectrum needs two different offsets or more: add a line");
    }
    if (kept.stream().allMatch(reading -> reading.level >= 0)) {
      throw kept.get(0).blame.apply("no level is negative: give them in dBc/Hz, with their sign");
    }
    if (kept.get(kept.size() - 1).offset < 1.1 * kept.get(0).offset) {
      throw kept.get(0)
          .blame
          .apply("these look like absolute frequencies: give offsets from the carrier");
    }
    return new PhaseNoiseTable(
        kept.stream().mapToDouble(Reading::offset).toArray(),
        kept.stream().mapToDouble(Reading::level).toArray(),
        carrier,
        floor);
  }

  private static List<Reading> monotonic(List<Reading> readings) {
    List<Reading> kept = new ArrayList<>();
    double direction = 0;
    for (Reading reading : readings) {
      double step =
          kept.isEmpty() ? 0 : Math.signum(reading.offset - kept.get(kept.size() - 1).offset);
      if (step * direction < 0) {
        throw reading.blame.apply(
            "the offsets turn back here: sort them, or keep only one trace in the file");
      }
      if (step != 0 || kept.isEmpty()) {
        direction = step;
        kept.add(reading);
      }
    }
    if (direction < 0) {
      Collections.reverse(kept);
    }
    return kept;
  }
}
