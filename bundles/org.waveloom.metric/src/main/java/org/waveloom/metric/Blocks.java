package org.waveloom.metric;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Probe;

/** Cuts a waveform into blocks, each with its own peak and mean power. */
final class Blocks {
  static final String DOC =
      "The samples in a block; those of the shaping's own, with their prefix, if left out.";

  private final Optional<Integer> samples;

  /** In symbol periods, so that it holds at any sample rate. */
  private final double duration;

  /**
   * Takes the length that the scenario gives, or else the one that the shaping contributes.
   *
   * @throws SetupException if there is neither
   */
  Blocks(Optional<Integer> samples, Probe at, Wiring link) {
    OptionalDouble known = link.contributed("block-duration");
    if (samples.isEmpty() && (known.isEmpty() || !isWaveform(at))) {
      throw new SetupException(
          "the signal at "
              + at.name()
              + " has no blocks of its own, as a waveform of dft-s-ofdm has:"
              + " set block to the samples in one");
    }
    this.samples = samples;
    this.duration = known.orElse(0);
  }

  private static boolean isWaveform(Probe at) {
    return !List.of(Probe.MODULATION, Probe.PILOTS, Probe.RECEIVER, Probe.EQUALIZER, Probe.RECOVERY)
        .contains(at);
  }

  List<PowerSamples> of(List<Signal> signals, Frame frame) {
    Signal first = signals.get(0);
    int block = samples.orElse((int) Math.round(duration * first.samplesPerSymbol()));
    int steady = Signals.steadyLength(first);
    if (block > steady) {
      throw SetupException.at(
          "block", "a frame has only " + steady + " steady samples: set block to at most that");
    }
    return signals.stream()
        .flatMap(signal -> PowerSamples.Stretch.cut(signal, block, frame).stream())
        .map(stretch -> new PowerSamples(List.of(stretch)))
        .toList();
  }

  /** Returns a share of the blocks, but at least one: those with the highest peak over mean. */
  static List<PowerSamples> highest(List<PowerSamples> blocks, double share) {
    if (share == 1) {
      return blocks;
    }
    double[] ratios = blocks.stream().mapToDouble(block -> block.peak() / block.mean()).toArray();
    return IntStream.range(0, ratios.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -ratios[index]))
        .limit(Math.max(1, Math.round(share * ratios.length)))
        .map(blocks::get)
        .toList();
  }
}
