package org.waveloom.engine.result;

import java.util.List;

/**
 * Everything that a run has found so far.
 *
 * @param setup what was run
 * @param axes the sweep's axes, in the scenario's order; possibly none
 * @param variants the variants, in the scenario's order; the first is the reference
 * @param notices assumptions and skipped work that the user should know of
 * @param complete false while the run goes on, and after an interruption
 * @param simulateSeconds the wall time of the sweep
 * @param trainSeconds the wall time of training
 */
public record Results(
    Setup setup,
    List<Axis> axes,
    List<VariantResult> variants,
    List<String> notices,
    boolean complete,
    double simulateSeconds,
    double trainSeconds) {

  /**
   * An axis of the sweep.
   *
   * @param name its key in the scenario, and its column in tables
   * @param label its name on a plot, with the unit, such as "Eb/N0 (dB)"
   * @param values its values, in the scenario's order
   * @param main whether curves and targets run along it: the SNR, or else the last axis
   */
  public record Axis(String name, String label, List<Coordinate> values, boolean main) {}

  /**
   * A value of an axis.
   *
   * @param text what tables print: a number in its base unit, or a name
   * @param shown what people read, such as "100 kHz"
   * @param number the number, or NaN if it is none
   */
  public record Coordinate(String text, String shown, double number) {}
}
