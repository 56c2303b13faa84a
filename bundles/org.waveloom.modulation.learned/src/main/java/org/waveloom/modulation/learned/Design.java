package org.waveloom.modulation.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Wiring;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.learn.DetachedFrame;

/**
 * A constellation as a function of the channel's conditions.
 *
 * @param points the in-phase parts and then the quadrature parts, before they are normalised
 * @param distribution their probabilities
 * @param conditions what the networks are told
 * @param fixedNoise the channel's N0 apart from the sweep's
 */
record Design(Numbers points, Distribution distribution, Conditions conditions, double fixedNoise) {
  static final String NOISE_INPUT = "Whether a network adapts what is learned to the noise.";
  static final String LINEWIDTH_INPUT =
      "Whether a network adapts what is learned to the linewidth.";
  static final String HIDDEN = "The size of that network's hidden layer.";

  /** Returns a design whose conditions are the channel's, unless they are given. */
  static Design of(
      Numbers points,
      Distribution distribution,
      Inputs inputs,
      Optional<Double> snr,
      Optional<Double> linewidth,
      Wiring link) {
    if (inputs.count() == 0) {
      link.refuseIfSet("hidden", "there is no network without noise-input or linewidth-input");
    }
    Conditions conditions =
        Conditions.of(
            inputs, snr, linewidth, () -> link.contributedAnywhere("linewidth").orElse(0), link);
    boolean listens = inputs.noise() && snr.isEmpty();
    double fixedNoise = listens ? link.contributedAnywhere("noise-variance").orElse(0) : 0;
    return new Design(points, distribution, conditions, fixedNoise);
  }

  int order() {
    return points.base().length / 2;
  }

  /** Returns the conditions in a frame. */
  float[] conditionsIn(Frame frame) {
    double noise = conditions.inputs().noise() ? fixedNoise + frame.noiseVariance() : 0;
    return conditions.values(order(), noise);
  }

  Constellation at(float[] values, Frame frame) {
    return new Normalisation(points.at(values, frame), distribution.at(values, frame)).apply(frame);
  }

  Constellation in(Frame frame) {
    return at(conditionsIn(frame), frame);
  }

  /** Returns the constellation outside any frame, where the sweep's noise is not known. */
  Constellation nominal() {
    return in(new DetachedFrame());
  }

  List<Numbers> parts() {
    List<Numbers> parts = new ArrayList<>(List.of(points));
    parts.addAll(distribution.parts());
    return parts;
  }
}
