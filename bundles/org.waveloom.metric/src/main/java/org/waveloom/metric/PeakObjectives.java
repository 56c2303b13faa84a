package org.waveloom.metric;

import java.util.List;
import org.waveloom.api.Tape;

/** Differentiable measures of a waveform's peaks. Each group of samples has its own mean power. */
final class PeakObjectives {
  /** The hinge of one typical overshoot, of 0.1 dB, in 40,000 samples. */
  private static final double HINGE_SCALE = 6e-7;

  /** Missing the limit by a decibel makes the hinge about e^4 times that. */
  private static final double E_FOLDS_PER_DECIBEL = 4;

  /** The mean over frames if about one sample in a million overshoots. */
  private static final double TOLERANCE = 0.005;

  private static final int NORM_ORDER = 32;

  private PeakObjectives() {}

  /**
   * Returns ln(1 + hinge / 6e-7) / 4 - 0.005, where hinge is the mean of max(power / (limit * mean)
   * - 1, 0). The hinge spans many decades over a few decibels; its logarithm keeps gradients of one
   * size from the first step of training to the last.
   */
  static float[] excess(List<PowerSamples> groups, double limit, Tape tape) {
    double samples = groups.stream().mapToInt(PowerSamples::length).sum();
    double overshoot = 0;
    for (PowerSamples group : groups) {
      float most = (float) (limit * group.mean());
      overshoot += group.sum(most, power -> power / most - 1);
    }
    double hinge = overshoot / samples;
    double byOvershoot = 1 / (E_FOLDS_PER_DECIBEL * (HINGE_SCALE + hinge) * samples);
    return Objective.of(
        StrictMath.log1p(hinge / HINGE_SCALE) / E_FOLDS_PER_DECIBEL - TOLERANCE,
        tape,
        areTracked(groups, tape),
        slope -> {
          // With no gradient, the tape skips the filtering of the fresh samples.
          if (hinge > 0) {
            for (PowerSamples group : groups) {
              float most = (float) (limit * group.mean());
              group.addGradient(tape, most, power -> slope * byOvershoot / most);
            }
          }
        });
  }

  /**
   * Returns the mean over the groups of peak / mean in decibels.
   *
   * @param soft takes (sum of power^32)^(1/32) for the peak, which spreads the gradient over all
   *     high samples; those below half the peak add nothing to speak of
   */
  static float[] meanPapr(List<PowerSamples> groups, boolean soft, Tape tape) {
    List<Peak> peaks = groups.stream().map(group -> new Peak(group, soft)).toList();
    return Objective.of(
        peaks.stream().mapToDouble(Peak::decibels).average().orElseThrow(),
        tape,
        areTracked(groups, tape),
        slope -> peaks.forEach(peak -> peak.addGradient(tape, slope / peaks.size())));
  }

  private static boolean areTracked(List<PowerSamples> groups, Tape tape) {
    return groups.stream().anyMatch(group -> group.isTrackedBy(tape));
  }

  private static final class Peak {
    private final PowerSamples group;
    private final boolean soft;
    private final float highest;
    private final float floor;
    private final double weights;

    Peak(PowerSamples group, boolean soft) {
      this.group = group;
      this.soft = soft;
      highest = group.peak();
      floor = soft ? highest / 2 : highest;
      weights = group.sum(floor, this::weight);
    }

    private double weight(double power) {
      double weight = power / highest;
      for (int order = 1; order < NORM_ORDER; order *= 2) {
        weight *= weight;
      }
      return weight;
    }

    double decibels() {
      return Decibels.of(highest / group.mean()) + (soft ? Decibels.of(weights) / NORM_ORDER : 0);
    }

    void addGradient(Tape tape, double slope) {
      group.addGradient(
          tape, floor, power -> slope * Decibels.PER_E_FOLD * weight(power) / (weights * power));
    }
  }
}
