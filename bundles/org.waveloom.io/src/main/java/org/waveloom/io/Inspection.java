package org.waveloom.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a file is and holds.
 *
 * @param kind what it is, such as {@code constellation} or {@code phase_noise}
 * @param facts by name and in order: numbers, texts, flags, and lists or maps of these
 * @param notices what is wrong with it, or had to be assumed
 */
public record Inspection(String kind, Map<String, Object> facts, List<String> notices) {
  /** Copies the facts and the notices. */
  public Inspection {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
    notices = List.copyOf(notices);
  }

  /**
   * Returns what a file or folder may be, the likeliest first: {@code scenario}, {@code recording},
   * or a kind that {@link #of} reads.
   *
   * @throws SetupException if it resembles none
   */
  public static List<String> kindsOf(Path file, Hints hints) {
    return Signature.of(file)
        .map(List::of)
        .orElseGet(() -> Resemblance.of(Document.open(file, hints)));
  }

  /**
   * Reads a file as a {@code constellation}, {@code labels}, {@code symbols}, {@code phase_noise},
   * {@code taps}, a {@code parity_check} matrix, a {@code model} or a run's {@code results}.
   *
   * @throws SetupException if it is not of that kind
   */
  public static Inspection of(Path file, String kind, Hints hints) {
    Map<String, Object> facts = new LinkedHashMap<>();
    switch (kind) {
      case "constellation" -> PointFacts.constellation(Document.open(file, hints), facts);
      case "labels" -> PointFacts.labels(Document.open(file, hints), facts);
      case "symbols" -> PointFacts.symbols(Document.open(file, hints), facts);
      case "phase_noise" -> SpectrumFacts.add(Document.open(file, hints), facts);
      case "taps" -> TapFacts.add(Document.open(file, hints), facts);
      case "model" -> ModelFacts.model(unhinted(file, hints), facts);
      case "results" -> ModelFacts.results(unhinted(file, hints), facts);
      case "parity_check" -> {
        return of(ParityCheckFile.read(unhinted(file, hints)));
      }
      default -> throw new IllegalArgumentException("there is no kind " + kind);
    }
    return new Inspection(kind, facts, List.of());
  }

  private static Path unhinted(Path file, Hints hints) {
    hints.allow(file + " is not read as a table");
    return file;
  }

  /** Describes a parity-check matrix. */
  public static Inspection of(ParityCheckFile matrix) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("n", matrix.bits());
    facts.put("checks", matrix.checks());
    facts.put("edges", matrix.edges());
    facts.put("rank", matrix.rank());
    facts.put("k", matrix.informationBits().length);
    facts.put("max_col_degree", matrix.maxColumnDegree());
    facts.put("max_row_degree", matrix.maxRowDegree());
    if (matrix.lifting() > 1) {
      facts.put("z", matrix.lifting());
    }
    facts.put("transmitted", matrix.sentBits().length);
    facts.put("rate", (double) matrix.informationBits().length / matrix.sentBits().length);
    return new Inspection("parity_check", facts, matrix.notices());
  }

  /** Describes a recording, whose kind is {@code sigmf} or else {@code recording}. */
  public static Inspection of(Recording recording) {
    Map<String, Object> facts = new LinkedHashMap<>(recording.facts());
    facts.putIfAbsent("sample_rate", "absent");
    if (facts.remove("first_re") instanceof Double re
        && facts.remove("first_im") instanceof Double im) {
      facts.put("first_raw", recording.isComplex() ? complex(re, im) : re);
    }
    facts.remove("mean_power");
    facts.put("mean_power_raw", recording.meanPower());
    boolean sigmf =
        String.valueOf(facts.get("format")).toLowerCase(Locale.ROOT).startsWith("sigmf");
    return new Inspection(sigmf ? "sigmf" : "recording", facts, recording.warnings());
  }

  static Map<String, Object> complex(double re, double im) {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("re", re);
    parts.put("im", im);
    return parts;
  }
}
