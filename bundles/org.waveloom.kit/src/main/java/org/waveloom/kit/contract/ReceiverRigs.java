package org.waveloom.kit.contract;

import static org.waveloom.kit.contract.Trial.arrays;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.waveloom.api.Constellation;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.testing.SampleTrace;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestReception;

/** The rigs of the blocks that work on received symbols. */
final class ReceiverRigs {
  /** At 30 dB the nearest wrong point of 16-QAM is 28 standard deviations away. */
  private static final double FAINT_NOISE = 1e-3;

  private ReceiverRigs() {}

  static void requireLength(Signal output, int length) {
    if (output.length() != length) {
      throw new Breach("it returns %d samples where %d are due.", output.length(), length);
    }
  }

  static Rig equalizer() {
    return Rig.of(
        Equalizer.class, "mmse", "symbol", (block, stimulus) -> receive(block::equalize, stimulus));
  }

  static Rig recovery() {
    return Rig.of(
        Recovery.class, "ptrs", "symbol", (block, stimulus) -> receive(block::recover, stimulus));
  }

  private static Trial receive(Function<Reception, Signal> block, Stimulus stimulus) {
    Signal sent = stimulus.blocks();
    Signal symbols = stimulus.noisy(sent);
    Constellation points = stimulus.constellation();
    return new Trial(
        symbols.length(),
        Map.of("symbols", arrays(symbols), "constellation", arrays(points.points())),
        frame -> {
          Signal output = block.apply(new TestReception(symbols, sent, points, frame));
          requireLength(output, symbols.length());
          return arrays(output);
        });
  }

  static Rig demapper() {
    return Rig.of(
        Demapper.class,
        "awgn",
        "symbol",
        ReceiverRigs::demap,
        new Clause("gives a positive LLR for a 1", ReceiverRigs::hasRightSigns));
  }

  private static Trial demap(Demapper demapper, Stimulus stimulus) {
    SampleTrace trace = stimulus.trace();
    Signal known = stimulus.residualPilots();
    Signal pilots = stimulus.noisy(known);
    TestReceived received =
        TestReceived.of(trace.received(), trace.constellation())
            .withPilots(pilots, known)
            .withLabels(trace.labels());
    return new Trial(
        trace.labels().length,
        Map.of(
            "symbols", arrays(trace.received()),
            "constellation", arrays(trace.constellation().points()),
            "residual pilots", arrays(pilots)),
        frame -> List.of(received.in(frame).llrs(demapper)));
  }

  private static Optional<String> hasRightSigns(Specimen specimen) {
    Specimen.Instance instance = specimen.create();
    if (instance.isUntrained()) {
      return Optional.of("it is not trained yet");
    }
    Stimulus stimulus = specimen.stimulus(0, FAINT_NOISE);
    SampleTrace trace = stimulus.trace();
    List<float[]> llrs = instance.run(stimulus);
    int bits = llrs.size() * trace.labels().length;
    int right = 0;
    int opposite = 0;
    for (int bit = 0; bit < llrs.size(); bit++) {
      for (int symbol = 0; symbol < trace.labels().length; symbol++) {
        float towardsSent =
            llrs.get(bit)[symbol]
                * (2 * trace.constellation().bit(trace.labels()[symbol], bit) - 1);
        right += towardsSent > 0 ? 1 : 0;
        opposite += towardsSent < 0 ? 1 : 0;
      }
    }
    Breach.unless(
        opposite < bits,
        "every LLR has the opposite sign. An LLR is ln(P(1) / P(0)): positive means 1.");
    Breach.unless(
        right == bits,
        "at 30 dB, %d of %d LLRs do not point to the bit that was sent. Fill llrs[bit][symbol],"
            + " where bit 0 is the most significant of a label.",
        bits - right,
        bits);
    return Optional.empty();
  }
}
