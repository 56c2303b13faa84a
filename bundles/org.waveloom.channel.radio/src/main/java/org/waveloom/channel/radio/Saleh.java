package org.waveloom.channel.radio;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * y = x αa / (1 + βa p) exp(j αφ p / (1 + βφ p)): A. Saleh, "Frequency-independent and
 * frequency-dependent nonlinear models of TWT amplifiers", 1981. The drive p is |x|², scaled so
 * that its nominal mean lies the back-off below 1. The default coefficients are those of Dobre and
 * Lampe's backhaul link.
 */
@Component
@Type("saleh")
@Doc("A power amplifier that compresses the amplitude and turns the phase as the power rises.")
public final class Saleh implements ChannelPlugin<Saleh.Parameters> {
  /** The parameters of {@code saleh}. */
  public record Parameters(
      @Doc("How far the input's mean power lies below the model's unit power.")
          @Unit("dB")
          @Min(-30)
          @Max(100)
          @Default("6 dB")
          double backOff,
      @Doc("The gain of small amplitudes, Saleh's alpha-a.") @Above(0) @Max(1000) @Default("1.05")
          double gain,
      @Doc("The gain falls as 1 / (1 + compression * power); Saleh's beta-a.")
          @Min(0)
          @Max(1000)
          @Default("0.05")
          double compression,
      @Doc("Radians for a unit of power at small amplitudes, Saleh's alpha-phi.")
          @Min(-100)
          @Max(100)
          @Default("0.2")
          double phaseGain,
      @Doc("The phase gain falls as 1 / (1 + phase-compression * power); Saleh's beta-phi.")
          @Min(0.001)
          @Max(1000)
          @Default("0.2")
          double phaseCompression) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    return new Amplifier(
        Amplifier.drivePerPower(parameters.backOff(), link),
        new Amplitude((float) parameters.gain(), (float) parameters.compression()),
        Optional.of(
            new Phase((float) parameters.phaseGain(), (float) parameters.phaseCompression())));
  }

  private record Amplitude(float gain, float compression) implements Amplifier.Compression {
    @Override
    public float[] gains(float[] drives, Frame frame) {
      float[] gains = frame.floats(drives.length);
      for (int i = 0; i < gains.length; i++) {
        gains[i] = gain / (1 + compression * drives[i]);
      }
      return gains;
    }

    @Override
    public float[] linearities(float[] drives, Frame frame) {
      float[] linearities = frame.floats(drives.length);
      for (int i = 0; i < linearities.length; i++) {
        linearities[i] = 0.5f + 0.5f / (compression * drives[i]);
      }
      return linearities;
    }
  }

  private record Phase(float gain, float compression) implements Amplifier.Conversion {
    @Override
    public float[] phases(float[] drives, Frame frame) {
      float[] phases = frame.floats(drives.length);
      for (int i = 0; i < phases.length; i++) {
        phases[i] = gain * drives[i] / (1 + compression * drives[i]);
      }
      return phases;
    }

    @Override
    public float[] slopes(float[] drives, Frame frame) {
      float[] slopes = frame.floats(drives.length);
      for (int i = 0; i < slopes.length; i++) {
        float divisor = 1 + compression * drives[i];
        slopes[i] = gain / (divisor * divisor);
      }
      return slopes;
    }
  }
}
