package org.waveloom.demapper.phasenoise;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/** Polar coordinates, held as a signal: the radius is its real part and the angle its imaginary. */
final class Polar {
  /** For each symbol: two squares, their sum, its root, and the angle. */
  static final int OPERATIONS = 5;

  /** Nearer to the origin than this, the angle means nothing and no gradient is passed on. */
  private static final float LEAST_RADIUS = 1e-12f;

  private Polar() {}

  static Signal of(Signal cartesian, Frame frame) {
    Signal polar = frame.like(cartesian);
    float[] re = cartesian.re();
    float[] im = cartesian.im();
    float[] radii = polar.re();
    for (int i = 0; i < radii.length; i++) {
      radii[i] = (float) Math.sqrt(re[i] * re[i] + im[i] * im[i]);
    }
    Elementwise.atan2(im, re, polar.im());
    Tape tape = frame.tape();
    if (tape.tracks(cartesian)) {
      tape.record(
          polar, () -> backward(cartesian, radii, tape.gradient(polar), tape.gradient(cartesian)));
    }
    return polar;
  }

  private static void backward(Signal cartesian, float[] radii, Signal from, Signal to) {
    for (int i = 0; i < radii.length; i++) {
      float inverse = radii[i] < LEAST_RADIUS ? 0 : 1 / radii[i];
      float outward = from.re()[i] * inverse;
      float around = from.im()[i] * inverse * inverse;
      to.re()[i] += outward * cartesian.re()[i] - around * cartesian.im()[i];
      to.im()[i] += outward * cartesian.im()[i] + around * cartesian.re()[i];
    }
  }
}
