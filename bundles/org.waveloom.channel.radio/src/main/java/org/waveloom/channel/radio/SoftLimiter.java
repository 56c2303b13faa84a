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

/**
 * y = x min(1, A / √p), which is what ideal pre-distortion makes of any amplifier. The drive p is
 * |x|², scaled so that its nominal mean lies the back-off below 1, as for {@link Saleh}. The
 * default limit A is that of Dobre and Lampe's backhaul link; with a limit of 1 the back-off is
 * from saturation, as for {@link Rapp}.
 */
@Component
@Type("soft-limiter")
@Doc("A power amplifier that is linear up to an amplitude, and clips there; it keeps the phase.")
public final class SoftLimiter implements ChannelPlugin<SoftLimiter.Parameters> {
  /** The parameters of {@code soft-limiter}. */
  public record Parameters(
      @Doc("How far the input's mean power lies below unit power.")
          @Unit("dB")
          @Min(-30)
          @Max(100)
          @Default("6 dB")
          double backOff,
      @Doc("The amplitude at which it clips; with 1, the back-off is from saturation.")
          @Min(0.001)
          @Max(1000)
          @Default("0.8")
          double limit) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    double belowSaturation = parameters.backOff() + 20 * StrictMath.log10(parameters.limit());
    return new Amplifier(
        Amplifier.drivePerPower(belowSaturation, link), new Clipping(), Optional.empty());
  }

  private record Clipping() implements Amplifier.Compression {
    @Override
    public float[] gains(float[] drives, Frame frame) {
      float[] gains = frame.floats(drives.length);
      for (int i = 0; i < gains.length; i++) {
        gains[i] = 1 / (float) Math.sqrt(Math.max(1, drives[i]));
      }
      return gains;
    }

    @Override
    public float[] linearities(float[] drives, Frame frame) {
      float[] linearities = frame.floats(drives.length);
      for (int i = 0; i < linearities.length; i++) {
        linearities[i] = drives[i] > 1 ? 1 : Float.POSITIVE_INFINITY;
      }
      return linearities;
    }
  }
}
