package org.waveloom.demapper.phasenoise;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Received;

/**
 * One frame's estimates, in an array so that the tape can track them.
 *
 * @param values the noise variance per real dimension, and the phase variance
 */
record Variances(float[] values) {
  static final int NOISE = 0;
  static final int PHASE = 1;
  private static final float LEAST_NOISE = (float) (Received.LEAST_NOISE_VARIANCE / 2);

  /**
   * Estimates from the pilots' gains, Cartesian or polar. The first coordinate strays from 1 by
   * noise alone, and the second from 0 by noise and phase error. The difference of the two mean
   * squares can be negative, which counts as no phase error.
   */
  static Variances estimate(Signal gains, Frame frame) {
    double radial = 0;
    double angular = 0;
    for (int i = 0; i < gains.length(); i++) {
      radial += (gains.re()[i] - 1.0) * (gains.re()[i] - 1.0);
      angular += (double) gains.im()[i] * gains.im()[i];
    }
    float[] values = frame.floats(2);
    values[NOISE] = (float) Math.max(radial / gains.length(), LEAST_NOISE);
    values[PHASE] = (float) Math.max(angular / gains.length() - values[NOISE], 0);
    Variances variances = new Variances(values);
    Tape tape = frame.tape();
    if (tape.tracks(gains)) {
      tape.record(values, () -> variances.backward(gains, tape));
    }
    return variances;
  }

  float noise() {
    return values[NOISE];
  }

  float phase() {
    return values[PHASE];
  }

  private void backward(Signal gains, Tape tape) {
    float[] from = tape.gradient(values);
    float byAngular = phase() > 0 ? from[PHASE] : 0;
    float byRadial = noise() > LEAST_NOISE ? from[NOISE] - byAngular : 0;
    Signal to = tape.gradient(gains);
    for (int i = 0; i < gains.length(); i++) {
      to.re()[i] += byRadial * 2 * (gains.re()[i] - 1) / gains.length();
      to.im()[i] += byAngular * 2 * gains.im()[i] / gains.length();
    }
  }
}
