package org.waveloom.engine.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Results.Coordinate;

/**
 * What one variant gave.
 *
 * @param name the user's name for it
 * @param link one line for each slot that is filled, in the order of the chain
 * @param points the sweep points with at least one frame, in the sweep's order
 * @param targets where it reaches the scenario's targets
 * @param figures plots of its blocks, its signals and its training
 * @param limits its constraints, as checked after training
 * @param failure why it stopped early, if it did
 */
public record VariantResult(
    String name,
    Map<String, String> link,
    List<Point> points,
    List<Target> targets,
    List<Figure> figures,
    List<Limit> limits,
    Optional<String> failure) {

  /**
   * One point of the sweep.
   *
   * @param coordinates a value for each axis
   * @param frames the frames run
   * @param readings one for each metric, in the scenario's order
   */
  public record Point(List<Coordinate> coordinates, long frames, List<Reading> readings) {}

  /**
   * One metric at one point.
   *
   * @param metric the metric's name in tables
   * @param quantity what it means
   * @param estimate its value
   * @param sums the raw counts behind it; none for a histogram
   * @param differences paired differences from other variants; that from the first comes first
   */
  public record Reading(
      String metric,
      Quantity quantity,
      Estimate estimate,
      List<Double> sums,
      List<Difference> differences) {}

  /** This variant's value minus that of another, over the frames that both ran. */
  public record Difference(String from, Estimate estimate) {}

  /**
   * Where on the main axis a metric reaches a level. Numbers that the sweep does not give are NaN.
   *
   * @param coordinates a value for each axis but the main one
   * @param gain the first variant's value minus this one's
   */
  public record Target(
      List<Coordinate> coordinates,
      String metric,
      double at,
      double value,
      double low,
      double high,
      double gain) {}

  /**
   * A constraint, checked on fresh samples.
   *
   * @param model the name of the model that was checked
   * @param upper whether the limit is a maximum, and not a minimum
   */
  public record Limit(
      String model,
      String metric,
      Quantity quantity,
      boolean upper,
      double limit,
      double value,
      boolean met) {}
}
