package org.waveloom.channel.fibre;

import java.util.HashMap;
import java.util.Map;
import org.waveloom.api.Signal;

/** The all-pass filter exp(j beta2 z omega^2 / 2) of a length z of fibre. */
final class Dispersion {
  /** The name under which blocks publish their beta2 z, in s^2. */
  static final String ACCUMULATED = "group-delay-dispersion";

  static final double SPEED_OF_LIGHT = 299_792_458;

  /** beta2 z in squared sample periods. */
  private final double spread;

  private final Map<Integer, Signal> responses = new HashMap<>();

  /** Takes beta2 z in s^2 and the sample rate in hertz. */
  Dispersion(double groupDelayDispersion, double sampleRate) {
    spread = groupDelayDispersion * sampleRate * sampleRate;
  }

  /** Returns beta2 z = -D z lambda^2 / (2 pi c) in s^2, from ps/nm and nm. */
  static double groupDelayDispersion(double dispersion, double wavelength) {
    return -dispersion
        * 1e-3
        * (wavelength * 1e-9)
        * (wavelength * 1e-9)
        / (2 * Math.PI * SPEED_OF_LIGHT);
  }

  /** Returns the response in each bin of a transform, divided by its length. */
  Signal response(int length) {
    return responses.computeIfAbsent(length, this::tabulate);
  }

  private Signal tabulate(int length) {
    float[] re = new float[length];
    float[] im = new float[length];
    for (int bin = 0; bin <= length / 2; bin++) {
      double frequency = 2 * Math.PI * bin / length;
      double phase = spread * frequency * frequency / 2;
      re[bin] = (float) (StrictMath.cos(phase) / length);
      im[bin] = (float) (StrictMath.sin(phase) / length);
      re[(length - bin) % length] = re[bin];
      im[(length - bin) % length] = im[bin];
    }
    return Signal.of(re, im);
  }
}
