package org.waveloom.channel.radio;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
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
    return new Amplifier(
        Amplifier.drivePerPower(parameters.backOff(), link),
        new Knee((float) parameters.smoothness()),
        Optional.empty());
  }

  private record Knee(float smoothness) implements Amplifier.Compression {
    /** Uses ln(1 + e^u) = (u + |u|) / 2 + ln(1 + e^-|u|). */
    @Override
    public float[] gains(float[] drives, Frame frame) {
      float[] logs = logPowers(drives, smoothness, frame);
      float[] gains = frame.floats(logs.length);
      for (int i = 0; i < gains.length; i++) {
        gains[i] = -Math.abs(logs[i]);
      }
      onePlusExp(gains);
      Elementwise.log(gains, gains);
      float exponent = -0.5f / smoothness;
      for (int i = 0; i < gains.length; i++) {
        gains[i] = exponent * (gains[i] + 0.5f * (logs[i] + Math.abs(logs[i])));
      }
      Elementwise.exp(gains, gains);
      return gains;
    }

    @Override
    public float[] linearities(float[] drives, Frame frame) {
      float[] linearities = logPowers(drives, -smoothness, frame);
      onePlusExp(linearities);
      return linearities;
    }
  }

  /** Returns u = ln(drive^exponent). The power itself would overflow at a large smoothness. */
  private static float[] logPowers(float[] drives, float exponent, Frame frame) {
    float[] logs = frame.floats(drives.length);
    Elementwise.log(drives, logs);
    for (int i = 0; i < logs.length; i++) {
      logs[i] *= exponent;
    }
    return logs;
  }

  private static void onePlusExp(float[] values) {
    Elementwise.exp(values, values);
    for (int i = 0; i < values.length; i++) {
      values[i] += 1;
    }
  }
}
