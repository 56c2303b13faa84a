package org.waveloom.channel.radio;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.kernels.Elementwise;

/**
 * y = x + w, with w circular Gaussian of variance N0 = 1 / SNR in each sample. Signals have unit
 * energy per symbol, so the oversampling does not enter.
 */
@Component
@Type("awgn")
@Doc("Adds white Gaussian noise, at the sweep's SNR or at a fixed one.")
public final class Awgn implements ChannelPlugin<Awgn.Parameters> {
  /** The parameters of {@code awgn}. */
  public record Parameters(
      @Doc("A fixed Es/N0, in place of the sweep's.") @Unit("dB") @Min(-100) @Max(300)
          Optional<Double> snr) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    if (parameters.snr().isEmpty()) {
      link.useSweptNoise();
      return new Noise(Frame::noiseVariance);
    }
    double variance = StrictMath.pow(10, -parameters.snr().get() / 10);
    link.contribute("noise-variance", variance);
    return new Noise(frame -> variance);
  }

  private record Noise(ToDoubleFunction<Frame> varianceIn) implements Channel {
    @Override
    public Signal apply(Signal signal, Frame frame) {
      double variance = varianceIn.applyAsDouble(frame);
      float deviation = (float) Math.sqrt(variance / 2);
      return signal
          .withSamples(noisy(signal.re(), deviation, frame), noisy(signal.im(), deviation, frame))
          .withNoiseVariance(signal.noiseVariance() + variance);
    }

    @Override
    public boolean isMemoryless() {
      return true;
    }
  }

  private static float[] noisy(float[] in, float deviation, Frame frame) {
    float[] out = frame.floats(in.length);
    frame.random().gaussians(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] + deviation * out[i];
    }
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      tape.record(out, () -> Elementwise.add(tape.gradient(out), tape.gradient(in), in.length));
    }
    return out;
  }
}
