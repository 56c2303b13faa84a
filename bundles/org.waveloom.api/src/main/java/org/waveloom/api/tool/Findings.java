package org.waveloom.api.tool;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What a simulation found. Its folder holds the rest: the report, the models and all tables. */
@ProviderType
public interface Findings {
  /**
   * One metric of one variant at one point, with its 95 % interval.
   *
   * @param point each axis's value as {@code results.csv} prints it
   * @param samples the bits, symbols or codewords behind the value
   */
  record Result(
      String variant,
      Map<String, String> point,
      String metric,
      double value,
      double low,
      double high,
      long samples) {
    /** Returns the value of a numeric axis, in its base unit. */
    public double at(String axis) {
      String text = point.get(axis);
      if (text == null) {
        throw new IllegalArgumentException("there is no axis " + axis + ", only " + point.keySet());
      }
      return Double.parseDouble(text);
    }
  }

  /** Returns the rows of {@code results.csv}. */
  List<Result> results();

  /** Returns one variant's curve of one metric. */
  default List<Result> results(String variant, String metric) {
    return results().stream()
        .filter(row -> row.variant().equals(variant) && row.metric().equals(metric))
        .toList();
  }

  /** Returns, by variant, why it stopped early or which limit of its training is not met. */
  Map<String, String> failures();

  /** Returns the output folder. */
  Path folder();
}
