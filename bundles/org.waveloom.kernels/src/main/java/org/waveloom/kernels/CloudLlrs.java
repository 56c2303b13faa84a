package org.waveloom.kernels;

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
  private final Frame frame;
  private final int order;
  private final LabelSums sums;
  private final CloudTable table;
  private final float[] re;
  private final float[] im;
  private final float[] shifted;

  CloudLlrs(Signal symbols, Clouds clouds, float[] probabilities, boolean exact, Frame frame) {
    this.symbols = symbols;
    this.clouds = clouds;
    this.frame = frame;
    order = probabilities.length;
    sums = new LabelSums(order, exact, frame);
    table = CloudTable.of(clouds, probabilities, frame);
    re = frame.floats(sums.width());
    im = frame.floats(sums.width());
    shifted = frame.floats(sums.width());
  }

  void compute(float[][] llrs) {
    for (int start = 0; start < symbols.length(); start += sums.width()) {
      addTile(start);
      sums.writeLlrs(llrs, start);
    }
    Tape tape = frame.tape();
    if (tape.tracks(symbols) || table.isTracked(tape)) {
      float[][] outputs = llrs.clone();
      tape.record(outputs, () -> backward(outputs, tape));
    }
  }

  private void addTile(int start) {
    load(symbols.re(), start, re);
    load(symbols.im(), start, im);
    for (int label = 0; label < order; label++) {
      LOOPS.costs(re, imNear(label), table.fields(), label, sums.costs());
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
    float[] moments = frame.floats(order * CloudLoops.MOMENTS);
    Arrays.fill(moments, 0);
    Signal bySymbols = tape.gradient(symbols);
    Signal tile = Signal.of(frame.floats(re.length), frame.floats(re.length));
    for (int start = 0; start < symbols.length(); start += sums.width()) {
      addTile(start);
      pullTile(sums.slopes(llrGradients, start), start, moments, tile, bySymbols);
    }
    if (table.isTracked(tape)) {
      for (int label = 0; label < order; label++) {
        table.addFirstMoments(label, moments, tape);
        table.addSecondMoments(label, moments, tape);
      }
    }
  }

  private void pullTile(float[] slopes, int start, float[] moments, Signal tile, Signal bySymbols) {
    load(bySymbols.re(), start, tile.re());
    load(bySymbols.im(), start, tile.im());
    for (int label = 0; label < order; label++) {
      LOOPS.pull(re, imNear(label), table.fields(), label, slopes, moments, tile);
    }
    int columns = sums.columns(bySymbols.re(), start);
    System.arraycopy(tile.re(), 0, bySymbols.re(), start, columns);
    System.arraycopy(tile.im(), 0, bySymbols.im(), start, columns);
  }
}
