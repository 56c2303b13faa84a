package org.waveloom.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;

/**
 * What a network is told of the channel, scaled to about 1. The noise is ln(M N0) / 2, which lies
 * within ±1 over the 17 dB in which M points are of use. The linewidth is the standard deviation of
 * the phase's step from symbol to symbol, in hundredths of a radian.
 */
public final class Conditions {
  /** Describes the parameter {@code snr}. */
  public static final String SNR = "The Es/N0 that noise-input is told, in place of the channel's.";

  /** Describes the parameter {@code linewidth}. */
  public static final String LINEWIDTH =
      "The linewidth that linewidth-input is told, in place of the sum of the channel's.";

  private final Inputs inputs;
  private final Optional<Double> noiseVariance;
  private final float phaseStep;

  /** Which conditions a network takes, in this order. */
  public record Inputs(boolean noise, boolean linewidth) {
    private static final String NOISE = "ln(order * N0) / 2";
    private static final String PHASE_STEP = "100 sqrt(2 pi linewidth / symbol rate)";

    /** Returns the inputs of a saved network. A single one that is not named is the noise. */
    public static Inputs read(int count, String formulas) {
      boolean linewidth = count == 2 || (count == 1 && formulas.contains(PHASE_STEP));
      return new Inputs(count > (linewidth ? 1 : 0), linewidth);
    }

    /** Returns their number. */
    public int count() {
      return (noise ? 1 : 0) + (linewidth ? 1 : 0);
    }

    /** Returns them as a model's file states them. */
    public String formulas() {
      List<String> formulas = new ArrayList<>();
      if (noise) {
        formulas.add(NOISE);
      }
      if (linewidth) {
        formulas.add(PHASE_STEP);
      }
      return String.join(", ", formulas);
    }

    /** Refuses {@code noise-input} and {@code linewidth-input} where they contradict a model. */
    public void requireAgreement(Inputs asked, Wiring link) {
      requireAgreement("noise-input", asked.noise, noise, link);
      requireAgreement("linewidth-input", asked.linewidth, linewidth, link);
    }

    private static void requireAgreement(String name, boolean asked, boolean stored, Wiring link) {
      if (link.isSet(name) && asked != stored) {
        throw SetupException.at(
            name,
            name + " is " + asked + ", but the loaded model has " + stored + ": remove " + name);
      }
    }
  }

  private Conditions(Inputs inputs, Optional<Double> noiseVariance, float phaseStep) {
    this.inputs = inputs;
    this.noiseVariance = noiseVariance;
    this.phaseStep = phaseStep;
  }

  /**
   * Reads a block's parameters {@code snr} and {@code linewidth}, and refuses one without its
   * input.
   *
   * @param channelLinewidth gives the channel's linewidth in hertz, and is only asked if needed
   */
  public static Conditions of(
      Inputs inputs,
      Optional<Double> snr,
      Optional<Double> linewidth,
      DoubleSupplier channelLinewidth,
      Wiring link) {
    if (!inputs.noise()) {
      link.refuseIfSet("snr", "only a network with noise-input: true is told it");
    }
    double step = 0;
    if (inputs.linewidth()) {
      double hertz = linewidth.orElseGet(channelLinewidth::getAsDouble);
      step = Math.sqrt(2 * Math.PI * hertz / link.symbolRate());
    } else {
      link.refuseIfSet("linewidth", "only a network with linewidth-input: true is told it");
    }
    return new Conditions(
        inputs, snr.map(decibels -> StrictMath.pow(10, -decibels / 10)), (float) (100 * step));
  }

  /** Returns which conditions there are. */
  public Inputs inputs() {
    return inputs;
  }

  /**
   * Returns the conditions for a constellation of this order.
   *
   * @param channelNoiseVariance the channel's N0; where that is unknown, 0 stands for 1 / order
   */
  public float[] values(int order, double channelNoiseVariance) {
    float[] values = new float[inputs.count()];
    if (inputs.noise()) {
      double variance = noiseVariance.orElse(channelNoiseVariance);
      values[0] = variance > 0 ? (float) (StrictMath.log(order * variance) / 2) : 0;
    }
    if (inputs.linewidth()) {
      values[values.length - 1] = phaseStep;
    }
    return values;
  }
}
