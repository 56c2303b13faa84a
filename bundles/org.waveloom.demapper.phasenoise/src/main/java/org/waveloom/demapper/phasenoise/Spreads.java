package org.waveloom.demapper.phasenoise;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Clouds;
import org.waveloom.kernels.Elementwise;

/**
 * How far each point c scatters: with variance v along its radius, and D = p |c|² + v along its
 * tangent.
 *
 * @param radial 1 / 2v
 * @param tangential 1 / 2D for a distance, or |c|² / 2D for an angle
 * @param offsets ½ ln(D / v)
 * @param polar whether the tangential error is an angle
 */
record Spreads(float[] radial, float[] tangential, float[] offsets, boolean polar) {
  static Spreads of(Signal points, Variances variances, boolean polar, Frame frame) {
    int order = points.length();
    Spreads spreads =
        new Spreads(frame.floats(order), frame.floats(order), frame.floats(order), polar);
    spreads.fill(points, variances);
    Tape tape = frame.tape();
    if (tape.tracks(points) || tape.tracks(variances.values())) {
      tape.record(
          new float[][] {spreads.radial, spreads.tangential, spreads.offsets},
          () -> spreads.backward(points, variances, tape));
    }
    return spreads;
  }

  Clouds cloudsAround(Signal centres, Signal radialDirections) {
    return new Clouds(centres, radialDirections, radial, tangential, offsets, polar);
  }

  private void fill(Signal points, Variances variances) {
    for (int label = 0; label < points.length(); label++) {
      double power = power(points, label);
      double spread = variances.phase() * power + variances.noise();
      radial[label] = 0.5f / variances.noise();
      tangential[label] = (float) ((polar ? power : 1) / (2 * spread));
      offsets[label] = (float) Math.sqrt(spread / variances.noise());
    }
    Elementwise.log(offsets, offsets);
  }

  private void backward(Signal points, Variances variances, Tape tape) {
    float[] byRadial = tape.gradient(radial);
    float[] byTangential = tape.gradient(tangential);
    float[] byOffset = tape.gradient(offsets);
    Signal toPoints = tape.gradient(points);
    double byNoise = 0;
    double byPhase = 0;
    for (int label = 0; label < points.length(); label++) {
      double power = power(points, label);
      double spread = variances.phase() * power + variances.noise();
      double halfByOffset = byOffset[label] / 2.0;
      double bySpread = (halfByOffset - (double) byTangential[label] * tangential[label]) / spread;
      double byPower =
          bySpread * variances.phase() + (polar ? byTangential[label] / (2 * spread) : 0);
      toPoints.re()[label] += (float) (2 * byPower * points.re()[label]);
      toPoints.im()[label] += (float) (2 * byPower * points.im()[label]);
      byNoise +=
          bySpread - (halfByOffset + (double) byRadial[label] * radial[label]) / variances.noise();
      byPhase += bySpread * power;
    }
    tape.gradient(variances.values())[Variances.NOISE] += (float) byNoise;
    tape.gradient(variances.values())[Variances.PHASE] += (float) byPhase;
  }

  private static double power(Signal points, int label) {
    double re = points.re()[label];
    double im = points.im()[label];
    return re * re + im * im;
  }
}
