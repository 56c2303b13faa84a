package org.waveloom.channel.radio;

import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Channel;

/**
 * The block of {@code multipath}. A delay between two samples is a sinc under a Blackman window,
 * true to -60 dB over 80 % of the sampled band. What is delayed past the frame's end is lost.
 */
final class DelayLine implements Channel {
  /** The samples on each side that a delay between samples reaches. */
  private static final int REACH = 16;

  /** One path, with its delay in samples and its phase in radians. */
  record Path(double delay, double amplitude, double phase, boolean fades) {}

  private final List<Path> paths;
  private final int earliest;
  private final float[][] shapes;

  /** The present frame's taps, from the earliest lag on. */
  private final Signal taps;

  DelayLine(List<Path> paths) {
    this.paths = paths;
    earliest = paths.stream().mapToInt(DelayLine::firstLag).min().orElseThrow();
    int length = paths.stream().mapToInt(DelayLine::firstLag).max().orElseThrow() - earliest;
    taps = Signal.of(new float[length + 2 * REACH + 1], new float[length + 2 * REACH + 1]);
    shapes = paths.stream().map(DelayLine::shape).toArray(float[][]::new);
  }

  private static int firstLag(Path path) {
    return (int) Math.rint(path.delay()) - REACH;
  }

  private static float[] shape(Path path) {
    float[] shape = new float[2 * REACH + 1];
    double fraction = path.delay() - Math.rint(path.delay());
    if (Math.abs(fraction) < 1e-6) {
      shape[REACH] = 1;
      return shape;
    }
    for (int i = 0; i < shape.length; i++) {
      double time = Math.PI * (i - REACH - fraction);
      double angle = time / (REACH + 0.5);
      double window = 0.42 + 0.5 * StrictMath.cos(angle) + 0.08 * StrictMath.cos(2 * angle);
      shape[i] = (float) (window * StrictMath.sin(time) / time);
    }
    return shape;
  }

  @Override
  public Signal apply(Signal signal, Frame frame) {
    return applyToAll(List.of(signal), frame).get(0);
  }

  /** Both polarisations take the same paths. */
  @Override
  public List<Signal> applyToAll(List<Signal> polarisations, Frame frame) {
    drawTaps(frame);
    return polarisations.stream().map(signal -> linearPart(signal, frame)).toList();
  }

  private void drawTaps(Frame frame) {
    float[] draws = frame.floats(2 * paths.size());
    frame.random().gaussians(draws);
    Arrays.fill(taps.re(), 0);
    Arrays.fill(taps.im(), 0);
    for (int index = 0; index < paths.size(); index++) {
      Path path = paths.get(index);
      double re = path.fades() ? draws[2 * index] * Math.sqrt(0.5) : StrictMath.cos(path.phase());
      double im =
          path.fades() ? draws[2 * index + 1] * Math.sqrt(0.5) : StrictMath.sin(path.phase());
      int start = firstLag(path) - earliest;
      for (int i = 0; i < shapes[index].length; i++) {
        taps.re()[start + i] += (float) (path.amplitude() * re * shapes[index][i]);
        taps.im()[start + i] += (float) (path.amplitude() * im * shapes[index][i]);
      }
    }
  }

  @Override
  public Signal linearPart(Signal in, Frame frame) {
    Signal out = frame.like(in);
    Arrays.fill(out.re(), 0);
    Arrays.fill(out.im(), 0);
    Signal shifted = frame.like(in);
    addEchoes(in, 1, shifted, out);
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      tape.record(out, () -> addEchoes(tape.gradient(out), -1, shifted, tape.gradient(in)));
    }
    return out;
  }

  /** The direction -1 gives the adjoint: conjugate taps at opposite lags. */
  private void addEchoes(Signal in, int direction, Signal shifted, Signal out) {
    for (int tap = 0; tap < taps.length(); tap++) {
      float re = taps.re()[tap];
      float im = direction * taps.im()[tap];
      int lag = direction * (earliest + tap);
      int from = Math.max(lag, 0);
      int to = in.length() + Math.min(lag, 0);
      if ((re != 0 || im != 0) && from < to) {
        // The JIT vectorises a loop only if all its arrays have the same index.
        System.arraycopy(in.re(), from - lag, shifted.re(), from, to - from);
        System.arraycopy(in.im(), from - lag, shifted.im(), from, to - from);
        addBoth(re, shifted.re(), -im, shifted.im(), out.re(), from, to);
        addBoth(re, shifted.im(), im, shifted.re(), out.im(), from, to);
      }
    }
  }

  private static void addBoth(
      float weight,
      float[] values,
      float otherWeight,
      float[] others,
      float[] sums,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      sums[i] += weight * values[i] + otherWeight * others[i];
    }
  }
}
