package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.waveloom.api.SetupException;

/**
 * An oscillator's single-sideband phase noise L(f), as a file gives it.
 *
 * @param offsets at least two offsets from the carrier in hertz, rising
 * @param levels the level at each offset in dBc/Hz
 * @param carrier the carrier in hertz, if the file states it
 * @param floor the level beyond the last offset in dBc/Hz, if the file states it
 */
public record PhaseNoiseTable(
    double[] offsets, double[] levels, OptionalDouble carrier, OptionalDouble floor) {
  /**
   * Reads a text table, an analyser's export, or a JSON object with two lists.
   *
   * @param column which column of a text table holds the levels, counted from 1; by default the one
   *     whose header says so, or else the second
   * @throws SetupException if the file holds no such table
   */
  public static PhaseNoiseTable read(Path file, OptionalInt column) {
    return read(file, Hints.NONE.column(column.stream().boxed().findFirst()));
  }

  /** Reads the same, or a matrix in a MAT-file or a NumPy file, with the user's hints. */
  public static PhaseNoiseTable read(Path file, Hints hints) {
    Document document = Document.open(file, hints);
    return JsonSpectrum.recognises(document.text())
        ? JsonSpectrum.read(document)
        : TextSpectrum.in(document).spectrum();
  }

  /**
   * Returns the level at an offset: linear in dB over log frequency, and flat outside the table.
   */
  public double levelAt(double offset) {
    int found = Arrays.binarySearch(offsets, offset);
    int above = found >= 0 ? found : -found - 1;
    if (above == 0 || above == offsets.length) {
      return levels[Math.max(0, above - 1)];
    }
    int below = above - 1;
    double share =
        StrictMath.log(offset / offsets[below]) / StrictMath.log(offsets[above] / offsets[below]);
    return levels[below] + share * (levels[above] - levels[below]);
  }
}
