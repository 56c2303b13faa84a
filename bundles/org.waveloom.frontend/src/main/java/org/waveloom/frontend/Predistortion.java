package org.waveloom.frontend;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Wiring;
import org.waveloom.io.ResponseFile;
import org.waveloom.kernels.Fft;

/**
 * The inverse of a measured response, with its boost limited, without the response's mean delay,
 * and scaled so that the signal keeps its power. Beyond the table, the last gain and the last delay
 * hold.
 */
final class Predistortion {
  /** The frequencies across the symbol rate over which level and delay are averaged. */
  private static final int GRID = 256;

  /** The share of the symbol rate, on each side, that a table must cover. */
  private static final double NEEDED = 0.45;

  private final ResponseFile response;
  private final double symbolRate;
  private final double waveformRate;
  private final double centre;
  private final double weakest;
  private final double level;
  private final double delay;
  private Fft fft = new Fft(1);
  private Signal gains = Signal.of(new float[0], new float[0]);

  private Predistortion(ResponseFile response, double centre, double maxBoost, Wiring link) {
    this.response = response;
    this.centre = centre;
    symbolRate = link.symbolRate();
    waveformRate = link.samplesPerSymbol();
    double strongest = Arrays.stream(band()).map(f -> gain(f)).max().orElseThrow();
    weakest = strongest - maxBoost;
    double power = Arrays.stream(band()).map(f -> StrictMath.pow(10, -loss(f) / 10)).sum() / GRID;
    level = 10 * StrictMath.log10(power);
    delay =
        Arrays.stream(band()).map(f -> f * phase(f)).sum()
            / Arrays.stream(band()).map(f -> f * f).sum();
  }

  /** The table's frequencies are about the intermediate frequency, zero, or the carrier. */
  static Predistortion of(Path file, SoftwareRadio.Parameters parameters, Wiring link) {
    ResponseFile response = link.once(file.toString(), () -> ResponseFile.read(file));
    double[] frequencies = response.frequencies();
    double half = NEEDED * link.symbolRate();
    double lowest = frequencies[0];
    double highest = frequencies[frequencies.length - 1];
    double intermediate = parameters.intermediateFrequency().orElse(0.0);
    boolean absolute = lowest > intermediate + half;
    double centre =
        Stream.of(intermediate, absolute ? link.carrier() : 0)
            .filter(
                f -> (lowest <= f - half || (f == 0 && isLowPass(response))) && highest >= f + half)
            .findFirst()
            .orElseThrow(
                () ->
                    SetupException.at(
                        "predistortion",
                        String.format(
                            Locale.ROOT,
                            "the response spans %.4g to %.4g Hz, but must reach %.4g Hz to each side"
                                + " of zero, of the intermediate frequency or of the carrier: check"
                                + " its unit",
                            lowest,
                            highest,
                            half)));
    return new Predistortion(response, centre, parameters.maxBoost(), link);
  }

  /** A table that starts at about zero is that of a real filter, which acts on I and on Q. */
  private static boolean isLowPass(ResponseFile response) {
    double[] frequencies = response.frequencies();
    return frequencies[0] >= 0 && frequencies[0] < 0.1 * frequencies[frequencies.length - 1];
  }

  private static double[] band() {
    return IntStream.range(0, GRID).mapToDouble(i -> (i + 0.5) / GRID - 0.5).toArray();
  }

  private boolean isMirrored(double offset) {
    return centre == 0 && offset < 0 && isLowPass(response);
  }

  /** Interpolates a column at an offset from the centre, in units of the symbol rate. */
  private double at(double[] values, double offset, boolean held) {
    double[] frequencies = response.frequencies();
    double frequency = centre + (isMirrored(offset) ? -offset : offset) * symbolRate;
    int found = Arrays.binarySearch(frequencies, frequency);
    int right = Math.max(1, Math.min(frequencies.length - 1, found < 0 ? -found - 1 : found));
    double share =
        (frequency - frequencies[right - 1]) / (frequencies[right] - frequencies[right - 1]);
    double kept = held ? Math.max(0, Math.min(1, share)) : share;
    return values[right - 1] + kept * (values[right] - values[right - 1]);
  }

  private double gain(double offset) {
    return at(response.gains(), offset, true);
  }

  private double phase(double offset) {
    double turn = at(response.phases(), offset, false) - at(response.phases(), 0, false);
    return isMirrored(offset) ? -turn : turn;
  }

  private double loss(double offset) {
    return Math.max(weakest, gain(offset));
  }

  private double decibels(double offset) {
    return -loss(offset) - level;
  }

  /** Filters a signal in place. What the filter spreads beyond its ends is lost. */
  void apply(Signal signal, Frame frame) {
    int size = Integer.highestOneBit(signal.length() + GRID) * 2;
    if (fft.length() != size) {
      design(size);
    }
    float[] re = frame.floats(size);
    float[] im = frame.floats(size);
    Feed.of(signal).next(re, im);
    fft.forward(re, im);
    Detector.multiplyByConjugate(re, im, gains.re(), gains.im());
    fft.inverse(re, im);
    System.arraycopy(re, 0, signal.re(), 0, signal.length());
    System.arraycopy(im, 0, signal.im(), 0, signal.length());
  }

  /** Sets the conjugates of the filter's gains. */
  private void design(int size) {
    fft = new Fft(size);
    gains = Signal.of(new float[size], new float[size]);
    for (int bin = 0; bin < size; bin++) {
      double offset = (bin < size / 2 ? bin : bin - size) * waveformRate / size;
      double amplitude = StrictMath.pow(10, decibels(offset) / 20) / size;
      double angle = phase(offset) - delay * offset;
      gains.re()[bin] = (float) (amplitude * StrictMath.cos(angle));
      gains.im()[bin] = (float) (amplitude * StrictMath.sin(angle));
    }
  }

  Figure figure() {
    double[] offsets = Arrays.stream(band()).map(offset -> 1.5 * offset).toArray();
    return Figure.of(
        "Pre-distortion",
        Figure.Axis.linear("Frequency (symbol rates)"),
        Figure.Axis.linear("Gain (dB)"),
        Figure.Series.of(
            "", Figure.Style.LINE, offsets, Arrays.stream(offsets).map(this::decibels).toArray()));
  }
}
