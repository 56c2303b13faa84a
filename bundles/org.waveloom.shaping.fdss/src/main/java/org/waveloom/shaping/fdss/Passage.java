package org.waveloom.shaping.fdss;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * Takes blocks from one domain to another, with a real gain on each subcarrier between them. The
 * transmitter is such a passage, and so is the receiver.
 */
final class Passage {
  private final Domain source;
  private final Domain target;
  private final Signal band;
  private final Signal original;

  /** Makes both transforms unitary. */
  private final float scale;

  Passage(Grid grid, Domain source, Domain target) {
    this.source = source;
    this.target = target;
    band = Samples.zeros(grid.subcarriers());
    original = Samples.zeros(grid.subcarriers());
    scale = (float) (1 / Math.sqrt((double) grid.symbols() * grid.fft()));
  }

  Signal apply(Signal in, int blocks, float[] gains, Frame frame) {
    Tape tape = frame.tape();
    boolean tracked = tape.tracks(gains) || tape.tracks(in);
    Signal out = buffer(blocks * target.length(), frame);
    Signal spectra = buffer(tracked ? blocks * band.length() : 0, frame);
    for (int block = 0; block < blocks; block++) {
      source.toSubcarriers(in, block * source.length(), band);
      if (tracked) {
        Samples.copy(band, 0, spectra, block * band.length(), band.length());
      }
      weigh(gains);
      target.fromSubcarriers(band, out, block * target.length());
    }
    if (tracked) {
      tape.record(out, () -> backward(in, spectra, gains, tape.gradient(out), frame));
    }
    return out;
  }

  private void backward(Signal in, Signal spectra, float[] gains, Signal byOut, Frame frame) {
    Tape tape = frame.tape();
    boolean tracksInput = tape.tracks(in);
    int blocks = byOut.length() / target.length();
    Signal byIn = buffer(tracksInput ? blocks * source.length() : 0, frame);
    float[] byGain = tape.gradient(gains);
    for (int block = 0; block < blocks; block++) {
      // An objective on the highest peaks leaves most blocks without a gradient.
      if (!tracksInput && Samples.areZero(byOut, block * target.length(), target.length())) {
        continue;
      }
      target.toSubcarriers(byOut, block * target.length(), band);
      Samples.copy(spectra, block * band.length(), original, 0, band.length());
      addProducts(original.re(), band.re(), scale, byGain);
      addProducts(original.im(), band.im(), scale, byGain);
      if (tracksInput) {
        weigh(gains);
        source.fromSubcarriers(band, byIn, block * source.length());
      }
    }
    if (tracksInput) {
      Samples.add(byIn, tape.gradient(in));
    }
  }

  private void weigh(float[] gains) {
    multiply(band.re(), gains, scale);
    multiply(band.im(), gains, scale);
  }

  private static void multiply(float[] values, float[] gains, float scale) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= scale * gains[i];
    }
  }

  private static void addProducts(float[] left, float[] right, float scale, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += scale * left[i] * right[i];
    }
  }

  private static Signal buffer(int length, Frame frame) {
    return Signal.of(frame.floats(length), frame.floats(length));
  }
}
