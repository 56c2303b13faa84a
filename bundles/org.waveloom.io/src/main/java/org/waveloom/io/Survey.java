package org.waveloom.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.waveloom.api.SetupException;

/** The figures of one pass over a recording: its length, its power, and whether it is clipped. */
final class Survey {
  private static final int CHUNK = 1 << 14;

  private final List<Rail> rails = List.of(new Rail(1), new Rail(-1), new Rail(1), new Rail(-1));
  private final Rail envelope = new Rail(1);
  private final float[] powers = new float[CHUNK];
  private long samples;
  private double sumRe;
  private double sumIm;
  private double energy;
  private double peakPower;
  private float firstRe;
  private float firstIm;

  static Survey of(Path file, Capture capture) throws IOException {
    Survey survey = new Survey();
    float[] re = new float[CHUNK];
    float[] im = new float[CHUNK];
    try (Source source = capture.open()) {
      for (int count = CHUNK; count == CHUNK; ) {
        count = source.read(re, im);
        survey.add(file, re, im, count);
      }
    }
    if (survey.samples == 0) {
      throw SetupException.in(file, "there are no samples in it: is it the right file?");
    }
    double clipped = survey.clippedShare(capture.isComplex());
    if (clipped > 0) {
      String share = String.format(Locale.ROOT, "%.2g %%", 100 * clipped);
      capture
          .warnings()
          .add(
              "the recording is clipped: "
                  + share
                  + " of its values lie at the end of the range."
                  + " Lower the level, or widen the instrument's range.");
    }
    return survey;
  }

  private void add(Path file, float[] re, float[] im, int count) {
    if (samples == 0) {
      firstRe = re[0];
      firstIm = im[0];
    }
    for (int i = 0; i < count; i++) {
      double power = (double) re[i] * re[i] + (double) im[i] * im[i];
      if (!Double.isFinite(power)) {
        throw SetupException.in(
            file,
            "sample " + (samples + i + 1) + " is NaN, infinite or huge: is the datatype right?");
      }
      powers[i] = rounded((float) power);
      energy += power;
      sumRe += re[i];
      sumIm += im[i];
      peakPower = power > peakPower ? power : peakPower;
    }
    for (int rail = 0; rail < rails.size(); rail++) {
      rails.get(rail).add(rail < 2 ? re : im, count);
    }
    envelope.add(powers, count);
    samples += count;
  }

  /** Keeps 12 bits, since a limiter's magnitudes differ by the rounding of their parts. */
  private static float rounded(float power) {
    return Float.intBitsToFloat((Float.floatToRawIntBits(power) + 0x400) & -0x800);
  }

  long samples() {
    return samples;
  }

  double meanRe() {
    return sumRe / samples;
  }

  double meanIm() {
    return sumIm / samples;
  }

  double meanPower() {
    return energy / samples;
  }

  private double clippedShare(boolean complex) {
    long clipped = rails.stream().mapToLong(Rail::clipped).sum();
    return Math.max(clipped / (complex ? 2.0 : 1.0), (double) envelope.clipped())
        / (double) samples;
  }

  void addTo(Map<String, Object> facts, boolean complex) {
    facts.put("first_re", (double) firstRe);
    facts.put("first_im", (double) firstIm);
    facts.put("mean_power", meanPower());
    if (energy > 0) {
      facts.put("papr_db", 10 * Math.log10(peakPower / meanPower()));
    }
    facts.put("clipped_share", clippedShare(complex));
  }

  /**
   * One end of a part's range. Values thin out towards the end unless they are clipped; then they
   * pile up on the last level, whatever the datatype and the scale.
   */
  private static final class Rail {
    private static final int LEAST_PILE = 8;

    private final float sign;
    private float last = Float.NEGATIVE_INFINITY;
    private float lastButOne = Float.NEGATIVE_INFINITY;
    private long atLast;
    private long atLastButOne;

    Rail(float sign) {
      this.sign = sign;
    }

    void add(float[] values, int count) {
      for (int i = 0; i < count; i++) {
        float value = sign * values[i];
        if (value >= lastButOne) {
          rank(value);
        }
      }
    }

    private void rank(float value) {
      if (value > last) {
        lastButOne = last;
        atLastButOne = atLast;
        last = value;
        atLast = 1;
      } else if (value == last) {
        atLast++;
      } else {
        atLastButOne = value == lastButOne ? atLastButOne + 1 : 1;
        lastButOne = value;
      }
    }

    long clipped() {
      boolean piled = atLast >= LEAST_PILE && atLastButOne > 0 && atLast > 2 * atLastButOne;
      return piled && last != 0 ? atLast : 0;
    }
  }
}
