package org.waveloom.channel.radio;

import java.util.Optional;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.kernels.Rotation;

/**
 * y = x g(p) exp(j φ(p)): a power amplifier without memory, whose drive p is a sample's power in
 * the units of its curve. The loops are simple enough for the JIT to vectorise.
 *
 * @param drivePerPower p over |x|²
 * @param compression the gain g
 * @param conversion the phase φ, unless it is zero
 */
record Amplifier(float drivePerPower, Compression compression, Optional<Conversion> conversion)
    implements Channel {

  /** What an amplifier does to amplitudes. */
  interface Compression {
    /** Returns g for each drive. */
    float[] gains(float[] drives, Frame frame);

    /**
     * Returns −1 / (d ln g / d ln |x|) for each drive: 1 in saturation, and infinite where the
     * amplifier is linear.
     */
    float[] linearities(float[] drives, Frame frame);
  }

  /** What an amplifier does to phases. */
  interface Conversion {
    /** Returns φ for each drive. */
    float[] phases(float[] drives, Frame frame);

    /** Returns dφ / dp for each drive. */
    float[] slopes(float[] drives, Frame frame);
  }

  /**
   * Returns p over |x|² for a mean drive that lies so many decibels below 1. The nominal mean power
   * of a sample is one over the samples in a symbol.
   */
  static float drivePerPower(double backOff, Wiring link) {
    return (float) (1 / (StrictMath.pow(10, backOff / 10) / link.samplesPerSymbol()));
  }

  @Override
  public Signal apply(Signal in, Frame frame) {
    float[] drives = drives(in, frame);
    Signal compressed = compress(in, drives, frame);
    return conversion
        .map(curve -> Rotation.apply(compressed, phases(curve, in, drives, frame), frame))
        .orElse(compressed);
  }

  @Override
  public boolean isMemoryless() {
    return true;
  }

  private float[] drives(Signal in, Frame frame) {
    float[] re = in.re();
    float[] im = in.im();
    float[] drives = frame.floats(re.length);
    for (int i = 0; i < drives.length; i++) {
      drives[i] = (re[i] * re[i] + im[i] * im[i]) * drivePerPower;
    }
    return drives;
  }

  private Signal compress(Signal in, float[] drives, Frame frame) {
    float[] gains = compression.gains(drives, frame);
    Signal out = in.withSamples(product(in.re(), gains, frame), product(in.im(), gains, frame));
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      float[] linearities = compression.linearities(drives, frame);
      tape.record(out, () -> pull(in, gains, linearities, tape.gradient(out), tape.gradient(in)));
    }
    return out;
  }

  private static void pull(
      Signal in, float[] gains, float[] linearities, Signal byOut, Signal byIn) {
    for (int i = 0; i < gains.length; i++) {
      float re = in.re()[i];
      float im = in.im()[i];
      float radial =
          (re * byOut.re()[i] + im * byOut.im()[i])
              / ((re * re + im * im + Float.MIN_NORMAL) * linearities[i]);
      byIn.re()[i] += gains[i] * (byOut.re()[i] - radial * re);
      byIn.im()[i] += gains[i] * (byOut.im()[i] - radial * im);
    }
  }

  private float[] phases(Conversion curve, Signal in, float[] drives, Frame frame) {
    float[] phases = curve.phases(drives, frame);
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      tape.record(
          phases,
          () -> {
            float[] byDrive = product(curve.slopes(drives, frame), tape.gradient(phases), frame);
            pullDrive(in.re(), byDrive, tape.gradient(in.re()));
            pullDrive(in.im(), byDrive, tape.gradient(in.im()));
          });
    }
    return phases;
  }

  private void pullDrive(float[] part, float[] byDrive, float[] byPart) {
    for (int i = 0; i < part.length; i++) {
      byPart[i] += 2 * drivePerPower * part[i] * byDrive[i];
    }
  }

  private static float[] product(float[] values, float[] factors, Frame frame) {
    float[] product = frame.floats(values.length);
    for (int i = 0; i < product.length; i++) {
      product[i] = values[i] * factors[i];
    }
    return product;
  }
}
