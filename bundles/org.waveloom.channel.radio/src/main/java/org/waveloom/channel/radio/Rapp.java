package org.waveloom.channel.radio;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.kernels.Elementwise;

/**
 * y = x / (1 + (|x|^2 / S)^p)^(1 / (2 p)), for a saturation power S and a smoothness p: C. Rapp,
 * "Effects of HPA-nonlinearity on a 4-DPSK/OFDM-signal for a digital sound broadcasting system",
 * 1991. Small signals pass unchanged, and no phase turns.
 *
 * <p>The back-off is that of the input: S against the nominal mean power of a sample, which is one
 * over the samples in a symbol. The power that compression takes is not made up for.
 */
@Component
@Type("rapp")
@Doc("A solid-state power amplifier, which compresses the amplitude and keeps the phase.")
public final class Rapp implements ChannelPlugin<Rapp.Parameters> {
  /** The parameters of {@code rapp}. */
  public record Parameters(
      @Doc("The saturation power over the mean power at the input.") @Unit("dB") @Min(-30) @Max(100)
          double backOff,
      @Doc("How sharply it saturates; a large value approaches a limiter.")
          @Min(0.1)
          @Max(1000)
          @Default("2")
          double smoothness) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    double saturation = StrictMath.pow(10, parameters.backOff() / 10) / link.samplesPerSymbol();
    return new Amplifier((float) (1 / saturation), (float) parameters.smoothness());
  }

  private record Amplifier(float inverseSaturation, float smoothness) implements Channel {
    @Override
    public Signal apply(Signal in, Frame frame) {
      float[] drive = logDrive(in, frame);
      float[] gains = gains(drive, frame);
      Signal out = in.withSamples(product(in.re(), gains, frame), product(in.im(), gains, frame));
      Tape tape = frame.tape();
      if (tape.tracks(in)) {
        tape.record(
            out,
            () ->
                backward(
                    in, gains, compression(drive, frame), tape.gradient(out), tape.gradient(in)));
      }
      return out;
    }

    @Override
    public boolean isMemoryless() {
      return true;
    }

    /** Returns u = ln((|x|^2 / S)^p). The power itself would overflow at a large smoothness. */
    private float[] logDrive(Signal in, Frame frame) {
      float[] re = in.re();
      float[] im = in.im();
      float[] drive = frame.floats(re.length);
      for (int i = 0; i < drive.length; i++) {
        drive[i] = (re[i] * re[i] + im[i] * im[i]) * inverseSaturation;
      }
      Elementwise.log(drive, drive);
      for (int i = 0; i < drive.length; i++) {
        drive[i] *= smoothness;
      }
      return drive;
    }

    /** Uses ln(1 + e^u) = (u + |u|) / 2 + ln(1 + e^-|u|). */
    private float[] gains(float[] drive, Frame frame) {
      float[] gains = frame.floats(drive.length);
      for (int i = 0; i < gains.length; i++) {
        gains[i] = -Math.abs(drive[i]);
      }
      onePlusExp(gains);
      Elementwise.log(gains, gains);
      float exponent = -0.5f / smoothness;
      for (int i = 0; i < gains.length; i++) {
        gains[i] = exponent * (gains[i] + 0.5f * (drive[i] + Math.abs(drive[i])));
      }
      Elementwise.exp(gains, gains);
      return gains;
    }
  }

  /** Returns 1 + e^-u. One over it is the share of a change in amplitude that is swallowed. */
  private static float[] compression(float[] drive, Frame frame) {
    float[] divisors = frame.floats(drive.length);
    for (int i = 0; i < divisors.length; i++) {
      divisors[i] = -drive[i];
    }
    onePlusExp(divisors);
    return divisors;
  }

  private static void backward(
      Signal in, float[] gains, float[] compression, Signal byOut, Signal byIn) {
    for (int i = 0; i < gains.length; i++) {
      float re = in.re()[i];
      float im = in.im()[i];
      float radial =
          (re * byOut.re()[i] + im * byOut.im()[i])
              / ((re * re + im * im + Float.MIN_NORMAL) * compression[i]);
      byIn.re()[i] += gains[i] * (byOut.re()[i] - radial * re);
      byIn.im()[i] += gains[i] * (byOut.im()[i] - radial * im);
    }
  }

  private static void onePlusExp(float[] values) {
    Elementwise.exp(values, values);
    for (int i = 0; i < values.length; i++) {
      values[i] += 1;
    }
  }

  private static float[] product(float[] values, float[] gains, Frame frame) {
    float[] product = frame.floats(values.length);
    for (int i = 0; i < product.length; i++) {
      product[i] = values[i] * gains[i];
    }
    return product;
  }
}
