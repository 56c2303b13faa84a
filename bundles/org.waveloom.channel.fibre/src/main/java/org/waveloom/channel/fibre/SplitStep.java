package org.waveloom.channel.fibre;

import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.kernels.Elementwise;

/**
 * The symmetric split-step Fourier method: half a step of dispersion, the Kerr phase of the whole
 * step, and the other half, which merges with the next step's first.
 *
 * <p>The field keeps its size, and the loss is in each step's Kerr factor. Dispersion leaves white
 * noise white, so an amplifier's noise is added straight behind its span's last Kerr phase.
 */
final class SplitStep implements Channel {
  private static final double LARGEST_PHASE = 1e6;

  private final int spans;
  private final double[] kerr;
  private final Dispersion halfStep;
  private final Dispersion wholeStep;
  private final double noiseVariance;
  private final Transforms transforms = new Transforms();

  /**
   * Describes the fibre in the units of a signal.
   *
   * @param kerr for each step of a span, the phase that a sample of unit power causes
   * @param stepDispersion beta2 times the length of a step, in s^2
   * @param noiseVariance what one amplifier adds to a sample
   */
  SplitStep(
      int spans, double[] kerr, double stepDispersion, double sampleRate, double noiseVariance) {
    this.spans = spans;
    this.kerr = kerr;
    this.halfStep = new Dispersion(stepDispersion / 2, sampleRate);
    this.wholeStep = new Dispersion(stepDispersion, sampleRate);
    this.noiseVariance = noiseVariance;
  }

  @Override
  public Signal apply(Signal signal, Frame frame) {
    return applyToAll(List.of(signal), frame).get(0);
  }

  @Override
  public List<Signal> applyToAll(List<Signal> polarisations, Frame frame) {
    int length = polarisations.get(0).length();
    int padded = Transforms.paddedLength(length);
    List<Signal> fields =
        polarisations.stream().map(signal -> Transforms.resized(signal, padded, frame)).toList();
    Signal scratch = frame.like(fields.get(0));
    for (int span = 0; span < spans; span++) {
      for (int step = 0; step < kerr.length; step++) {
        disperse(fields, span + step == 0 ? halfStep : wholeStep);
        turnByPower(fields, (float) kerr[step], scratch);
      }
      if (noiseVariance > 0) {
        for (Signal field : fields) {
          addNoise(field.re(), scratch.re(), frame);
          addNoise(field.im(), scratch.re(), frame);
        }
      }
    }
    disperse(fields, halfStep);
    return fields.stream()
        .map(field -> Transforms.resized(field, length, frame))
        .map(field -> field.withNoiseVariance(field.noiseVariance() + spans * noiseVariance))
        .toList();
  }

  private void disperse(List<Signal> fields, Dispersion dispersion) {
    for (Signal field : fields) {
      transforms.filter(field, dispersion.response(field.length()));
    }
  }

  private static void turnByPower(List<Signal> fields, float factor, Signal phasors) {
    float[] phase = phasors.re();
    Arrays.fill(phase, 0);
    for (Signal field : fields) {
      addPower(field.re(), field.im(), factor, phase);
    }
    // Noise far above the signal can turn the phase beyond the range of the sine.
    if (Math.abs(Elementwise.sum(phase)) > LARGEST_PHASE) {
      for (int i = 0; i < phase.length; i++) {
        phase[i] %= (float) (2 * Math.PI);
      }
    }
    Elementwise.sincos(phase, phasors.im(), phasors.re());
    for (Signal field : fields) {
      Transforms.multiply(field.re(), field.im(), phasors.re(), phasors.im());
    }
  }

  private static void addPower(float[] re, float[] im, float factor, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * (re[i] * re[i] + im[i] * im[i]);
    }
  }

  private void addNoise(float[] values, float[] scratch, Frame frame) {
    float deviation = (float) Math.sqrt(noiseVariance / 2);
    frame.random().gaussians(scratch);
    for (int i = 0; i < values.length; i++) {
      values[i] += deviation * scratch[i];
    }
  }
}
