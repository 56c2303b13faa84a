package org.waveloom.kit.contract;

import static org.waveloom.kit.contract.Trial.arrays;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.PhaseNoise;

/** The rigs of the blocks that work on the waveform. */
final class ChannelRigs {
  private ChannelRigs() {}

  static Rig frontEnd() {
    return Rig.of(FrontEnd.class, "software-radio", "sample", ChannelRigs::loopBack);
  }

  private static Trial loopBack(FrontEnd frontEnd, Stimulus stimulus) {
    Signal waveform = stimulus.samples();
    return new Trial(
        waveform.length(),
        Map.of("waveform", arrays(waveform)),
        frame -> {
          Signal sent = frontEnd.transmit(waveform, frame);
          Signal received = frontEnd.receive(sent, waveform.length(), frame);
          ReceiverRigs.requireLength(received, waveform.length());
          return arrays(sent, received);
        });
  }

  static Rig phaseNoise() {
    return Rig.of(PhaseNoise.class, "pole-zero", "sample", ChannelRigs::generate);
  }

  private static Trial generate(PhaseNoise oscillator, Stimulus stimulus) {
    int samples = stimulus.samples().length();
    return new Trial(
        samples,
        Map.of(),
        frame -> {
          float[] phase = frame.floats(samples);
          oscillator.generate(phase, frame);
          return List.of(phase);
        });
  }

  static Rig channel() {
    return Rig.of(Channel.class, "awgn", "sample", ChannelRigs::impair);
  }

  private static Trial impair(Channel channel, Stimulus stimulus) {
    Signal[] signals =
        Stream.generate(stimulus::samples)
            .limit(stimulus.link().polarisations())
            .toArray(Signal[]::new);
    return new Trial(
        signals.length * signals[0].length(),
        Map.of("signal", arrays(signals)),
        frame -> arrays(channel.applyToAll(List.of(signals), frame).toArray(Signal[]::new)));
  }
}
