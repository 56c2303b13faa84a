package org.waveloom.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The ways in which a scenario states the noise. All are in decibels. */
public enum SnrMeasure {
  /** Es/N0 per complex symbol, behind a matched filter. */
  SNR("snr", "SNR Es/N0"),
  /** Per information bit, charged with code rate, pilots and cyclic prefix. */
  EBN0("ebn0", "Eb/N0"),
  /** Es/N0 plus the constellation's peak-to-average power ratio. */
  PEAK_SNR("peak-snr", "Peak SNR");

  private final String key;
  private final String label;

  SnrMeasure(String key, String label) {
    this.key = key;
    this.label = label;
  }

  static Optional<SnrMeasure> named(String key) {
    return Arrays.stream(values()).filter(measure -> measure.key.equals(key)).findFirst();
  }

  static List<String> names() {
    return Arrays.stream(values()).map(measure -> measure.key).toList();
  }

  String label() {
    return label;
  }
}
