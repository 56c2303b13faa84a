package org.waveloom.shaping.fir;

import static org.waveloom.shaping.fir.BandProduct.COLUMNS;
import static org.waveloom.shaping.fir.BandProduct.STRETCHES;

import java.util.Arrays;
import org.waveloom.shaping.fir.BandProduct.Shape;

/**
 * The three derivatives of the sum of symbols[n] taps[j] samples[M n + j] over n and j, for real
 * sequences and an oversampling M. Each is an adjoint of the other two.
 *
 * <p>A result is the start of an array that the next call overwrites.
 */
final class Polyphase {
  /** The symbols that one round of products covers. */
  private static final int TILE = STRETCHES * COLUMNS;

  private final int oversampling;
  private final BandProduct product;
  private final Scratch input = new Scratch();
  private final Scratch matrix = new Scratch();
  private final Scratch output = new Scratch();

  Polyphase(int oversampling, BandProduct product) {
    this.oversampling = oversampling;
    this.product = product;
  }

  /** Returns the length of the full convolution of the zero-stuffed symbols with the taps. */
  int samples(int symbols, int taps) {
    return Math.multiplyExact(oversampling, symbols) + taps - 1;
  }

  /** Returns samples[i] = sum of symbols[n] taps[i - M n]. */
  float[] interpolate(float[] symbols, float[] taps) {
    int rows = (taps.length + COLUMNS - 2) / oversampling + 1;
    int covered = roundUp(samples(symbols.length, taps.length), TILE * oversampling) / oversampling;
    int margin = COLUMNS + oversampling;
    float[] in = input.padded(symbols, rows, covered + 2 * rows);
    float[] band = matrix.padded(taps, margin, taps.length + 2 * margin);
    float[] out = output.atLeast(covered * oversampling);
    Shape shape = new Shape(COLUMNS, -oversampling, COLUMNS * oversampling, rows);
    for (int tile = 0; tile < covered; tile += TILE) {
      for (int sample = 0; sample < shape.outStep(); sample += COLUMNS) {
        int earliest = -Math.floorDiv(taps.length - 1 - sample, oversampling);
        int tap = sample - oversampling * earliest;
        product.multiply(
            shape,
            in,
            rows + tile + earliest,
            band,
            margin + tap,
            out,
            oversampling * tile + sample);
      }
    }
    return out;
  }

  /** Returns symbols[n] = sum of taps[j] samples[M n + j]. */
  float[] decimate(float[] samples, float[] taps, int symbols) {
    int rows = taps.length + (COLUMNS - 1) * oversampling;
    int covered = roundUp(symbols, TILE);
    float[] in = input.padded(samples, 0, samples(covered, taps.length));
    float[] band = matrix.atLeast(rows * COLUMNS);
    Arrays.fill(band, 0, rows * COLUMNS, 0);
    for (int column = 0; column < COLUMNS; column++) {
      int top = column * oversampling * COLUMNS + column;
      for (int tap = 0; tap < taps.length; tap++) {
        band[top + tap * COLUMNS] = taps[tap];
      }
    }
    float[] out = output.atLeast(covered);
    Shape shape = new Shape(COLUMNS * oversampling, COLUMNS, COLUMNS, rows);
    for (int tile = 0; tile < covered; tile += TILE) {
      product.multiply(shape, in, oversampling * tile, band, 0, out, tile);
    }
    return out;
  }

  /** Returns taps[j] = sum of symbols[n] samples[M n + j]. */
  float[] correlate(float[] symbols, float[] samples, int taps) {
    // Stretches share their samples if they lie a whole number of both symbols and rows apart.
    int symbolStep = COLUMNS / Math.min(Integer.lowestOneBit(oversampling), COLUMNS);
    int tapStep = symbolStep * oversampling;
    int lead = (STRETCHES - 1) * symbolStep;
    int rows = symbols.length + lead;
    int covered = roundUp(taps, STRETCHES * tapStep);
    float[] in = input.padded(symbols, lead, rows + lead);
    float[] band = matrix.padded(samples, 0, samples(rows, covered));
    float[] out = output.atLeast(covered);
    Shape shape = new Shape(-symbolStep, oversampling, tapStep, rows);
    for (int tile = 0; tile < covered; tile += STRETCHES * tapStep) {
      for (int tap = tile; tap < Math.min(tile + tapStep, taps); tap += COLUMNS) {
        product.multiply(shape, in, lead, band, tap, out, tap);
      }
    }
    return out;
  }

  private static int roundUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }

  /** An array that grows to the longest length asked for. */
  private static final class Scratch {
    private float[] values = {};

    float[] atLeast(int length) {
      if (values.length < length) {
        values = new float[length];
      }
      return values;
    }

    /** Returns the source between zeros, so that the products need no edge cases. */
    float[] padded(float[] source, int lead, int length) {
      float[] padded = atLeast(length);
      int count = Math.min(source.length, length - lead);
      Arrays.fill(padded, 0, lead, 0);
      System.arraycopy(source, 0, padded, lead, count);
      Arrays.fill(padded, lead + count, length, 0);
      return padded;
    }
  }
}
