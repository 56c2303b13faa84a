package org.waveloom.kernels;

import java.util.Arrays;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Received;

/** One frame's LLRs for Gaussian noise and a Tikhonov phase error, tile by tile. */
final class TikhonovLlrs {
  private static final TikhonovLoops LOOPS =
      Simd.available() ? new VectorTikhonovLoops() : new ScalarTikhonovLoops();

  /** The entries that pass through all three loops while they are in the cache. */
  private static final int RUN = 512;

  private final Signal symbols;
  private final Constellation points;
  private final float[] concentrations;
  private final Frame frame;
  private final LabelSums sums;
  private final TikhonovLoops.Tile tile;
  private final Steps costs = new Steps();

  TikhonovLlrs(Received received, float[] concentrations) {
    this.concentrations = concentrations;
    symbols = received.symbols();
    points = received.constellation();
    frame = received.frame();
    sums = new LabelSums(points.order(), true, frame);
    int width = sums.width();
    tile =
        new TikhonovLoops.Tile(
            frame.floats(width),
            frame.floats(width),
            frame.floats(width),
            points.re(),
            points.im(),
            LabelSums.priorCosts(points.probabilities(), frame),
            (float) (1 / received.noiseVariance()));
    int rows = Math.min(points.order(), RUN / width);
    float[] spreads = frame.floats(rows * width);
    for (int label = 0; label < points.order(); label += rows) {
      int first = label;
      costs.add(() -> LOOPS.distances(tile, first, rows, sums.costs(), spreads));
      costs.add(() -> Elementwise.log(spreads, spreads));
      costs.add(() -> LOOPS.combine(spreads, sums.costs(), first * width));
    }
  }

  void compute(float[][] llrs) {
    Tape tape = frame.tape();
    boolean tracked = tape.tracks(symbols) || tape.tracks(points);
    LabelSlopes slopes =
        tracked ? new LabelSlopes(sums, points.order(), symbols.length(), frame) : null;
    sums.fillLlrs(this::fillTile, slopes, llrs);
    if (slopes != null) {
      float[][] outputs = llrs.clone();
      tape.record(outputs, () -> backward(outputs, slopes, tape));
    }
  }

  private void fillTile(int start) {
    sums.load(symbols.re(), start, tile.re());
    sums.load(symbols.im(), start, tile.im());
    sums.load(concentrations, start, tile.concentrations());
    costs.run();
  }

  private void backward(float[][] llrs, LabelSlopes slopes, Tape tape) {
    float[][] byLlr = Arrays.stream(llrs).map(tape::gradient).toArray(float[][]::new);
    Signal bySymbols = tape.gradient(symbols);
    Signal byPoints = tape.gradient(points.points());
    float[] byProbability = tape.gradient(points.probabilities());
    for (int start = 0; start < symbols.length(); start += sums.width()) {
      fillTile(start);
      float[] byLikelihood = slopes.slopes(byLlr, start);
      for (int label = 0; label < points.order(); label++) {
        for (int column = 0; column < sums.columns(symbols.re(), start); column++) {
          float slope = byLikelihood[label * sums.width() + column];
          if (slope != 0 && points.probabilities()[label] > 0) {
            byProbability[label] += slope / points.probabilities()[label];
            pull(start + column, label, slope, bySymbols, byPoints);
          }
        }
      }
    }
  }

  /**
   * With e the mean of exp(jθ) given r and c, the gradient of ln p is 2 (c e − r) / N0 by r, and 2
   * (r conj(e) − c) / N0 by c.
   */
  private void pull(int symbol, int label, float slope, Signal bySymbols, Signal byPoints) {
    double re = symbols.re()[symbol];
    double im = symbols.im()[symbol];
    double pointRe = points.re()[label];
    double pointIm = points.im()[label];
    double weight = 2.0 * tile.weight();
    double along = weight * (re * pointRe + im * pointIm) + concentrations[symbol];
    double across = weight * (im * pointRe - re * pointIm);
    double length = Math.sqrt(along * along + across * across) + Float.MIN_NORMAL;
    double shrink = (1 - Math.PI / (1 + 2 * Math.PI * length)) / length;
    double cos = along * shrink;
    double sin = across * shrink;
    double scale = slope * weight;
    bySymbols.re()[symbol] += (float) (scale * (pointRe * cos - pointIm * sin - re));
    bySymbols.im()[symbol] += (float) (scale * (pointIm * cos + pointRe * sin - im));
    byPoints.re()[label] += (float) (scale * (re * cos + im * sin - pointRe));
    byPoints.im()[label] += (float) (scale * (im * cos - re * sin - pointIm));
  }
}
