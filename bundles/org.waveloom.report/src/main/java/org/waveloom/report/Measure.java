package org.waveloom.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Quantity.Nature;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.plot.Pen;

/**
 * One metric over the whole sweep.
 *
 * @param paired whether the estimates are differences between variants
 * @param series one for each variant, or pair of variants, that has the metric
 */
record Measure(String metric, Quantity quantity, boolean paired, List<Series> series) {
  /** A change of less than this fraction is not worth a chart, however sure it is. */
  private static final double NEGLIGIBLE = 0.002;

  /** A change of more than this fraction gets a chart, however unsure it is. */
  private static final double NOTABLE = 0.1;

  /** The estimates of one variant, or of one pair. */
  record Series(String name, Pen pen, List<Sample> samples) {}

  /** An estimate, with a value for each axis. */
  record Sample(List<Coordinate> coordinates, Estimate estimate) {}

  boolean is(Nature nature) {
    return quantity.nature() == nature;
  }

  boolean isProbability() {
    return is(Nature.ERROR_RATE) || is(Nature.THEORY);
  }

  /** Returns the quantity's label with its unit. */
  String label() {
    String label = quantity.label();
    return quantity.unit().isEmpty() ? label : label + " (" + quantity.unit() + ")";
  }

  /** Returns the same metric with only the samples of one panel, and no empty series. */
  Measure within(Sweep sweep, List<Coordinate> panel) {
    List<Series> kept = new ArrayList<>();
    for (Series whole : series) {
      List<Sample> samples =
          whole.samples().stream().filter(sample -> sweep.panelOf(sample).equals(panel)).toList();
      if (!samples.isEmpty()) {
        kept.add(new Series(whole.name(), whole.pen(), samples));
      }
    }
    return new Measure(metric, quantity, paired, kept);
  }

  /** Returns a series' estimate that rests on the most samples. */
  static Optional<Estimate> surest(Series series) {
    return series.samples().stream()
        .map(Sample::estimate)
        .max(Comparator.comparingLong(Estimate::samples));
  }

  /** Tells whether estimates differ by next to nothing, or by little and no more than chance. */
  static boolean isFlat(List<Sample> samples) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double floor = Double.NEGATIVE_INFINITY;
    double ceiling = Double.POSITIVE_INFINITY;
    for (Sample sample : samples) {
      Estimate estimate = sample.estimate();
      least = Math.min(least, estimate.value());
      most = Math.max(most, estimate.value());
      // Among many 95 % intervals some miss, so they count twice as wide.
      double width = estimate.high() - estimate.low();
      if (Double.isFinite(width)) {
        floor = Math.max(floor, estimate.value() - width);
        ceiling = Math.min(ceiling, estimate.value() + width);
      }
    }
    double change = (most - least) / Math.max(Math.abs(least), Math.abs(most));
    boolean byChance = Double.isFinite(floor) && floor <= ceiling;
    return least == most || change <= NEGLIGIBLE || (change <= NOTABLE && byChance);
  }
}
