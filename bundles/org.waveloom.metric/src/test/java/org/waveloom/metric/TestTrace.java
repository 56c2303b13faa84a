package org.waveloom.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;
import org.waveloom.testing.TestFrame;

/** A trace whose parts a test sets directly. */
final class TestTrace implements Trace {
  private static final Signal EMPTY = Signal.of(new float[0], new float[0]);

  final TestFrame frame;
  Constellation constellation = Waveforms.qam(4);
  Signal waveform = EMPTY;
  Optional<float[]> pulse = Optional.empty();
  IntFunction<Signal> fresh = symbols -> EMPTY;
  int[] labels = {};
  Signal sent = EMPTY;
  Signal received = EMPTY;
  float[][] llrs = {};
  Errors rawErrors = new Errors(0, 0, 0, 0);
  Errors errors = new Errors(0, 0, 0, 0);

  TestTrace(TestFrame frame) {
    this.frame = frame;
  }

  TestTrace(long index) {
    this(new TestFrame(index));
  }

  /** Returns random symbols, turned by white Gaussian phase noise, in additive noise. */
  static TestTrace noisy(Constellation points, int symbols, double noise, double phaseVariance) {
    Random random = new Random(1);
    TestTrace trace = new TestTrace(0);
    trace.constellation = points;
    trace.labels = random.ints(symbols, 0, points.order()).toArray();
    trace.sent = Waveforms.map(points, trace.labels);
    trace.received = trace.frame.like(trace.sent).withNoiseVariance(noise);
    for (int i = 0; i < symbols; i++) {
      double phase = Math.sqrt(phaseVariance) * random.nextGaussian();
      double re = trace.sent.re()[i] * Math.cos(phase) - trace.sent.im()[i] * Math.sin(phase);
      double im = trace.sent.re()[i] * Math.sin(phase) + trace.sent.im()[i] * Math.cos(phase);
      trace.received.re()[i] = (float) (re + Math.sqrt(noise / 2) * random.nextGaussian());
      trace.received.im()[i] = (float) (im + Math.sqrt(noise / 2) * random.nextGaussian());
    }
    return trace;
  }

  /** Adds up frames as the host does. */
  static double[] sums(Metric metric, int frames, IntFunction<Trace> traces) {
    double[] total = new double[metric.sums()];
    for (int index = 0; index < frames; index++) {
      double[] sums = new double[total.length];
      metric.measure(traces.apply(index), sums);
      Arrays.setAll(total, i -> total[i] + sums[i]);
    }
    return total;
  }

  /** Returns a metric's value for this frame alone. */
  double value(Metric metric) {
    return metric.value(sums(metric, 1, index -> this));
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Constellation constellation() {
    return constellation;
  }

  @Override
  public List<Signal> signals(Probe probe) {
    return List.of(waveform);
  }

  @Override
  public Optional<float[]> pulse() {
    return pulse;
  }

  @Override
  public Signal freshWaveform(int symbols) {
    return fresh.apply(symbols);
  }

  @Override
  public int[] labels() {
    return labels;
  }

  @Override
  public Signal sent() {
    return sent;
  }

  @Override
  public Signal received() {
    return received;
  }

  @Override
  public float[][] llrs() {
    return llrs;
  }

  @Override
  public Errors rawErrors() {
    return rawErrors;
  }

  @Override
  public Errors errors() {
    return errors;
  }
}
