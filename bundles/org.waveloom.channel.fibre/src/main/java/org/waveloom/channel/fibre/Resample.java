package org.waveloom.channel.fibre;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * Ideal interpolation or decimation: the spectrum is padded with zeros, or cut to the new band. The
 * energy of a symbol and the density of noise stay as they are, and there is no delay.
 */
@Component
@Type("resample")
@Doc("Changes the sample rate by a whole factor, up or down, with an ideal low-pass filter.")
public final class Resample implements ChannelPlugin<Resample.Parameters> {
  /** The parameters of {@code resample}. */
  public record Parameters(
      @Doc("The samples in a symbol behind it.") @Min(1) @Max(256) double oversampling) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    double ratio = parameters.oversampling() / link.samplesPerSymbol();
    double factor = Math.max(ratio, 1 / ratio);
    int whole = (int) Math.round(factor);
    if (Math.abs(factor - whole) > 1e-9 * factor || whole == 1) {
      throw SetupException.at(
          "oversampling",
          ("the signal arrives with " + (float) link.samplesPerSymbol() + " samples in a symbol")
              + ": set oversampling to 2, 3, 4, ... times that, or to that divided by as much");
    }
    return ratio > 1
        ? new Converter(whole, 1, new Transforms())
        : new Converter(1, whole, new Transforms());
  }

  private record Converter(int up, int down, Transforms transforms) implements Channel {
    @Override
    public double rateChange() {
      return (double) up / down;
    }

    @Override
    public Signal apply(Signal signal, Frame frame) {
      int slow = (signal.length() + down - 1) / down;
      int band = Transforms.paddedLength(slow);
      Signal out =
          convert(signal, band * down, band * up, slow * up, frame)
              .withSampling(
                  signal.samplesPerSymbol() * up / down, (signal.ramp() + down - 1) / down * up);
      Tape tape = frame.tape();
      if (tape.tracks(signal)) {
        tape.record(
            out,
            () ->
                Transforms.add(
                    convert(tape.gradient(out), band * up, band * down, signal.length(), frame),
                    tape.gradient(signal)));
      }
      return out;
    }

    /** Goes from one length of transform to another, and keeps so many samples. */
    private Signal convert(Signal signal, int from, int to, int length, Frame frame) {
      Signal spectrum = Transforms.resized(signal, from, frame);
      transforms.forward(spectrum);
      Signal converted =
          signal.withSamples(
              rebanded(spectrum.re(), to, frame), rebanded(spectrum.im(), to, frame));
      transforms.inverse(converted);
      return Transforms.resized(converted, length, frame);
    }
  }

  private static float[] rebanded(float[] spectrum, int length, Frame frame) {
    float[] out = frame.floats(length);
    Arrays.fill(out, 0);
    int band = Math.min(length, spectrum.length);
    float scale = (float) (1 / Math.sqrt((double) length * spectrum.length));
    for (int bin = -band / 2; bin < band - band / 2; bin++) {
      out[bin < 0 ? length + bin : bin] = scale * spectrum[bin < 0 ? spectrum.length + bin : bin];
    }
    return out;
  }
}
