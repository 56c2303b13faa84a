package org.waveloom.kernels;

import static org.waveloom.kernels.CloudLoops.AXIS_IM;
import static org.waveloom.kernels.CloudLoops.AXIS_RE;
import static org.waveloom.kernels.CloudLoops.FIELDS;
import static org.waveloom.kernels.CloudLoops.MOMENTS;
import static org.waveloom.kernels.CloudLoops.OFFSET;
import static org.waveloom.kernels.LabelSums.BITS_PER_NAT;

import java.util.Arrays;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * One frame's LLRs for Gaussian clouds, tile by tile. The adjoint computes each tile again, which
 * is cheaper than keeping an entry for every symbol and point.
 */
final class CloudLlrs {
  private static final CloudLoops LOOPS =
      Simd.available() ? new VectorCloudLoops() : new ScalarCloudLoops();

  private final Signal symbols;
  private final Clouds clouds;
  private final float[] probabilities;
  private final Frame frame;
  private final int order;
  private final LabelSums sums;
  private final float[] table;
  private final float[] re;
  private final float[] im;
  private final float[] shifted;

  CloudLlrs(Signal symbols, Clouds clouds, float[] probabilities, boolean exact, Frame frame) {
    this.symbols = symbols;
    this.clouds = clouds;
    this.probabilities = probabilities;
    this.frame = frame;
    order = probabilities.length;
    sums = new LabelSums(order, exact, frame);
    table = frame.floats(order * FIELDS);
    re = frame.floats(sums.width());
    im = frame.floats(sums.width());
    shifted = frame.floats(sums.width());
  }

  /** Returns the second derivative of a log-likelihood, from a weight's root in the table. */
  static float curvature(float root) {
    return -2 * SumLoops.NATS_PER_BIT * root * root;
  }

  void compute(float[][] llrs) {
    tabulateShapes();
    tabulateOffsets();
    for (int start = 0; start < symbols.length(); start += sums.width()) {
      addTile(start);
      sums.writeLlrs(llrs, start);
    }
    Tape tape = frame.tape();
    if (tape.tracks(symbols) || tracksClouds(tape)) {
      float[][] outputs = llrs.clone();
      tape.record(outputs, () -> backward(outputs, tape));
    }
  }

  private boolean tracksClouds(Tape tape) {
    return tape.tracks(probabilities)
        || tape.tracks(clouds.centres())
        || tape.tracks(clouds.axes())
        || tape.tracks(clouds.along())
        || tape.tracks(clouds.across())
        || tape.tracks(clouds.offsets());
  }

  private void tabulateShapes() {
    for (int label = 0, cloud = 0; label < order; label++, cloud += FIELDS) {
      double length = axisLength(label);
      table[cloud + CloudLoops.CENTRE_RE] = clouds.centres().re()[label];
      table[cloud + CloudLoops.CENTRE_IM] = clouds.centres().im()[label];
      table[cloud + AXIS_RE] = length == 0 ? 1 : (float) (clouds.axes().re()[label] / length);
      table[cloud + AXIS_IM] = length == 0 ? 0 : (float) (clouds.axes().im()[label] / length);
      table[cloud + CloudLoops.ROOT_ALONG] = root(clouds.along()[label]);
      table[cloud + CloudLoops.ROOT_ACROSS] = root(clouds.across()[label]);
    }
  }

  private static float root(float weight) {
    return (float) Math.sqrt(weight * BITS_PER_NAT);
  }

  private double axisLength(int label) {
    double axisRe = clouds.axes().re()[label];
    double axisIm = clouds.axes().im()[label];
    return Math.sqrt(axisRe * axisRe + axisIm * axisIm);
  }

  private void tabulateOffsets() {
    float[] priors = LabelSums.priorCosts(probabilities, frame);
    float[] offsets = clouds.offsets();
    double least = offsets[0];
    for (float offset : offsets) {
      least = offset < least ? offset : least;
    }
    for (int label = 0; label < order; label++) {
      double excess = (offsets[label] - least) * BITS_PER_NAT;
      table[label * FIELDS + OFFSET] = (float) (priors[label] + excess);
    }
  }

  private void addTile(int start) {
    load(symbols.re(), start, re);
    load(symbols.im(), start, im);
    for (int label = 0; label < order; label++) {
      LOOPS.costs(re, imNear(label), table, label, sums.costs());
    }
    sums.add();
  }

  private void load(float[] values, int start, float[] tile) {
    int columns = sums.columns(values, start);
    System.arraycopy(values, start, tile, 0, columns);
    Arrays.fill(tile, columns, tile.length, 0);
  }

  private float[] imNear(int label) {
    if (!clouds.polar()) {
      return im;
    }
    LOOPS.nearest(im, clouds.centres().im()[label], shifted);
    return shifted;
  }

  private void backward(float[][] llrs, Tape tape) {
    float[][] llrGradients = Arrays.stream(llrs).map(tape::gradient).toArray(float[][]::new);
    boolean toClouds = tracksClouds(tape);
    float[] moments = frame.floats(toClouds ? order * MOMENTS : 0);
    Arrays.fill(moments, 0);
    Signal pulled = Signal.of(frame.floats(re.length), frame.floats(re.length));
    for (int start = 0; start < symbols.length(); start += sums.width()) {
      addTile(start);
      float[] slopes = sums.slopes(llrGradients, start);
      if (tape.tracks(symbols)) {
        addToSymbols(slopes, start, pulled, tape.gradient(symbols));
      }
      for (int label = 0; toClouds && label < order; label++) {
        LOOPS.moments(re, imNear(label), table, label, slopes, moments);
      }
    }
    for (int label = 0; toClouds && label < order; label++) {
      addToCloud(label, moments, tape);
    }
  }

  private void addToSymbols(float[] slopes, int start, Signal tile, Signal gradient) {
    load(gradient.re(), start, tile.re());
    load(gradient.im(), start, tile.im());
    for (int label = 0; label < order; label++) {
      LOOPS.pull(re, imNear(label), table, label, slopes, tile.re(), tile.im());
    }
    int columns = sums.columns(gradient.re(), start);
    System.arraycopy(tile.re(), 0, gradient.re(), start, columns);
    System.arraycopy(tile.im(), 0, gradient.im(), start, columns);
  }

  private void addToCloud(int label, float[] moments, Tape tape) {
    float axisRe = table[label * FIELDS + AXIS_RE];
    float axisIm = table[label * FIELDS + AXIS_IM];
    float along = clouds.along()[label];
    float across = clouds.across()[label];
    float shiftAlong = 2 * along * moment(moments, label, CloudLoops.SUM_A);
    float shiftAcross = 2 * across * moment(moments, label, CloudLoops.SUM_B);
    tape.gradient(clouds.centres().re())[label] += shiftAlong * axisRe - shiftAcross * axisIm;
    tape.gradient(clouds.centres().im())[label] += shiftAlong * axisIm + shiftAcross * axisRe;
    float length = (float) axisLength(label);
    if (length > 0) {
      float turn = 2 * (across - along) * moment(moments, label, CloudLoops.SUM_AB) / length;
      tape.gradient(clouds.axes().re())[label] -= turn * axisIm;
      tape.gradient(clouds.axes().im())[label] += turn * axisRe;
    }
    tape.gradient(clouds.along())[label] -= moment(moments, label, CloudLoops.SUM_AA);
    tape.gradient(clouds.across())[label] -= moment(moments, label, CloudLoops.SUM_BB);
    float slope = moment(moments, label, CloudLoops.SUM);
    tape.gradient(clouds.offsets())[label] -= slope;
    if (probabilities[label] > 0) {
      tape.gradient(probabilities)[label] += slope / probabilities[label];
    }
  }

  private static float moment(float[] moments, int label, int which) {
    double sum = 0;
    for (int part = 0; part < CloudLoops.PARTS; part++) {
      sum += moments[label * MOMENTS + which + part];
    }
    return (float) sum;
  }
}
