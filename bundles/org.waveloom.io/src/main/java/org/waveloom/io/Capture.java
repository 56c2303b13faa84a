package org.waveloom.io;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** What the reader of one format knows of a recording. Some of it only a whole pass shows. */
abstract class Capture {
  private final String format;
  private final Map<String, Object> details = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private OptionalDouble sampleRate = OptionalDouble.empty();

  Capture(String format) {
    this.format = format;
  }

  /** Returns a capture of which a pass shows nothing more. */
  static Capture of(String format, boolean complex, Source.Opener opener) {
    return new Capture(format) {
      @Override
      boolean isComplex() {
        return complex;
      }

      @Override
      Source open() throws IOException {
        return opener.open();
      }
    };
  }

  abstract boolean isComplex();

  abstract Source open() throws IOException;

  /** Follows the first whole pass. */
  void conclude(long samples) throws IOException {}

  final String format() {
    return format;
  }

  final Map<String, Object> details() {
    return details;
  }

  final Set<String> warnings() {
    return warnings;
  }

  final OptionalDouble sampleRate() {
    return sampleRate;
  }

  /** Takes a rate in hertz, unless it is none that an instrument could have. */
  final void sampleRate(double hertz) {
    if (hertz > 1e-6 && hertz < 1e18) {
      sampleRate = OptionalDouble.of(hertz);
    }
  }

  final void truncated(String evidence) {
    warnings.add("the recording is truncated: " + evidence + ".");
  }
}
