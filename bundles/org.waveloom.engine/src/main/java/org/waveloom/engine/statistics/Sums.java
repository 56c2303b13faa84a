package org.waveloom.engine.statistics;

import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;

/** One metric's sums over some frames, with the second moments of the first two. */
public final class Sums {
  private final double[] values;
  private double firstSquared;
  private double product;
  private double secondSquared;

  /** Creates sums over no frames. */
  public Sums(int width) {
    this(new double[width]);
  }

  private Sums(double[] values) {
    this.values = values;
  }

  /** Reads sums exactly as they were written. */
  public static Sums read(Decoder in) {
    Sums sums = new Sums(in.doubles());
    sums.firstSquared = in.real();
    sums.product = in.real();
    sums.secondSquared = in.real();
    return sums;
  }

  /** Writes sums. */
  public static void write(Encoder out, Sums sums) {
    out.doubles(sums.values).real(sums.firstSquared).real(sums.product).real(sums.secondSquared);
  }

  /** Adds the sums of one frame. */
  public void addFrame(double[] frame) {
    add(frame, values);
    double second = frame.length > 1 ? frame[1] : 0;
    firstSquared += frame[0] * frame[0];
    product += frame[0] * second;
    secondSquared += second * second;
  }

  void add(Sums other) {
    add(other.values, values);
    firstSquared += other.firstSquared;
    product += other.product;
    secondSquared += other.secondSquared;
  }

  static void add(double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += from[i];
    }
  }

  /** Returns the sums themselves. */
  public double[] values() {
    return values;
  }

  /** Returns the sum over frames of (first - ratio * second) squared. */
  double scatterAbout(double ratio) {
    return Math.max(0, firstSquared - 2 * ratio * product + ratio * ratio * secondSquared);
  }
}
