package org.waveloom.kernels;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * One frame's LLRs for Gaussian clouds, tile by tile. The adjoint fills each tile again, which is
 * cheaper than keeping an entry for every symbol and point.
 */
final class CloudLlrs {
  private static final CloudLoops LOOPS =
      Simd.available() ? new VectorCloudLoops() : new ScalarCloudLoops();

  private final Signal symbols;
  private final Clouds clouds;
  private final Frame frame;
  private final int order;
  private final boolean exact;
  private final LabelSums sums;
  private final CloudTable table;
  private final float[] re;
  private final float[] im;
  private final float[] shifted;
  private final IntConsumer fillRow;

  CloudLlrs(Signal symbols, Clouds clouds, float[] probabilities, boolean exact, Frame frame) {
    this.symbols = symbols;
    this.clouds = clouds;
    this.frame = frame;
    this.exact = exact;
    order = probabilities.length;
    sums = new LabelSums(order, exact, frame);
    table = CloudTable.of(clouds, probabilities, frame);
    re = frame.floats(sums.width());
    im = frame.floats(sums.width());
    shifted = frame.floats(sums.width());
    fillRow = rowLoop();
  }

  void compute(float[][] llrs) {
    Tape tape = frame.tape();
    boolean tracked = tape.tracks(symbols) || table.isTracked(tape);
    LabelSlopes slopes =
        tracked && exact ? new LabelSlopes(sums, order, symbols.length(), frame) : null;
    sums.fillLlrs(this::fillTile, slopes, llrs);
    if (tracked) {
      float[][] outputs = llrs.clone();
      tape.record(outputs, () -> backward(outputs, slopes, tape));
    }
  }

  private void fillTile(int start) {
    sums.load(symbols.re(), start, re);
    sums.load(symbols.im(), start, im);
    for (int label = 0; label < order; label++) {
      fillRow.accept(label);
    }
  }

  /** Picks the cheapest loop that the clouds allow. It only leaves out terms that are zero. */
  private IntConsumer rowLoop() {
    float[] fields = table.fields();
    float[] costs = sums.costs();
    if (!table.isZero(CloudLoops.ALONG_IM) || !table.isZero(CloudLoops.ACROSS_RE)) {
      return label -> LOOPS.costs(re, imNear(label), fields, label, costs);
    } else if (table.isZero(CloudLoops.ACROSS_IM)) {
      return label ->
          LOOPS.axisCosts(re, CloudLoops.CENTRE_RE, CloudLoops.ALONG_RE, fields, label, costs);
    } else if (table.isZero(CloudLoops.ALONG_RE) && !clouds.polar()) {
      return label ->
          LOOPS.axisCosts(im, CloudLoops.CENTRE_IM, CloudLoops.ACROSS_IM, fields, label, costs);
    }
    return label -> LOOPS.uprightCosts(re, imNear(label), fields, label, costs);
  }

  private float[] imNear(int label) {
    if (!clouds.polar()) {
      return im;
    }
    LOOPS.nearest(im, clouds.centres().im()[label], shifted);
    return shifted;
  }

  private void backward(float[][] llrs, @Nullable LabelSlopes exactSlopes, Tape tape) {
    float[][] llrGradients = Arrays.stream(llrs).map(tape::gradient).toArray(float[][]::new);
    float[] moments = frame.floats(order * CloudLoops.MOMENTS);
    Arrays.fill(moments, 0);
    Signal bySymbols = tape.gradient(symbols);
    Signal tile = Signal.of(frame.floats(re.length), frame.floats(re.length));
    for (int start = 0; start < symbols.length(); start += sums.width()) {
      fillTile(start);
      if (exactSlopes == null) {
        sums.add();
      }
      float[] slopes =
          exactSlopes == null
              ? sums.slopes(llrGradients, start)
              : exactSlopes.slopes(llrGradients, start);
      pullTile(slopes, start, moments, tile, bySymbols);
    }
    if (table.isTracked(tape)) {
      for (int label = 0; label < order; label++) {
        table.addFirstMoments(label, moments, tape);
        table.addSecondMoments(label, moments, tape);
      }
    }
  }

  private void pullTile(float[] slopes, int start, float[] moments, Signal tile, Signal bySymbols) {
    sums.load(bySymbols.re(), start, tile.re());
    sums.load(bySymbols.im(), start, tile.im());
    for (int label = 0; label < order; label++) {
      LOOPS.pull(re, imNear(label), table.fields(), label, slopes, moments, tile);
    }
    int columns = sums.columns(bySymbols.re(), start);
    System.arraycopy(tile.re(), 0, bySymbols.re(), start, columns);
    System.arraycopy(tile.im(), 0, bySymbols.im(), start, columns);
  }
}
