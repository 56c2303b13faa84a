package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.waveloom.launcher.Outcome.Row;

/** Random chains whose parts fit each other. */
class NoiseFreeChainsTest {
  /** Pilots with a recovery and a demapper that can work from them. */
  private record Tracking(String pilots, String recovery, String demapper) {}

  @Property(tries = 40, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void withoutNoiseNoBitIsWrong(@ForAll("links") String link) throws IOException {
    Path folder = Files.createTempDirectory("chain");
    try {
      Outcome run =
          new Waveloom(folder)
              .runText(link + "metrics: [ber, raw-ber]\nstop: {frames: 2}\n", "--threads", "1")
              .succeeds();
      for (Row row : run.rows("results.csv")) {
        assertEquals(0, row.value(), row.text("metric"));
        assertTrue(row.number("samples") > 0);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Provide
  Arbitrary<String> links() {
    return Combinators.combine(
            between(1, 2), between(200, 700), codes(), modulations(), waveforms(), trackings())
        .as(
            (polarisations, frame, code, modulation, waveform, tracking) ->
                """
                link:
                  polarisations: %s
                  frame: %s
                  code: %s
                  modulation: %s
                  %s
                  pilots: %s
                  recovery: %s
                  demapper: %s
                """
                    .formatted(
                        polarisations,
                        frame,
                        code,
                        modulation,
                        waveform.replace("\n", "\n  "),
                        tracking.pilots(),
                        tracking.recovery(),
                        tracking.demapper()));
  }

  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.of(Stream.iterate(least, n -> n <= most, n -> n + 1).toList());
  }

  /** Fills each %s of a template with a random value. */
  private static Arbitrary<String> block(String template, Arbitrary<?>... values) {
    Arbitrary<String> text = Arbitraries.just(template);
    for (Arbitrary<?> value : values) {
      text =
          Combinators.combine(text, value).as((so, next) -> so.replaceFirst("%s", next.toString()));
    }
    return text;
  }

  private static Arbitrary<Integer> orders(int leastBits, int mostBits) {
    return between(leastBits, mostBits).map(bits -> 1 << bits);
  }

  private static Arbitrary<String> codes() {
    return Arbitraries.oneOf(
        block("none"),
        block(
            "{type: nr-ldpc, rate: %s, algorithm: %s}",
            Arbitraries.of("1/3", "1/2", "3/4", "5/6"), Arbitraries.of("sum-product", "min-sum")));
  }

  private static Arbitrary<String> modulations() {
    return Arbitraries.oneOf(
        block("pi2-bpsk"),
        block("{type: qam, order: %s}", Arbitraries.of(2, 4, 16, 32, 64, 128, 256)),
        block("{type: psk, order: %s}", orders(1, 5)),
        block("{type: dvb-apsk, order: %s}", orders(2, 6)),
        block(
            "{type: ring-apsk, order: %s, symmetric: %s, labels: %s}",
            orders(2, 7), Arbitraries.of(true, false), Arbitraries.of("binary", "optimised")));
  }

  private static Arbitrary<String> waveforms() {
    Arbitrary<String> rrc =
        block(
            "shaping: {type: rrc, roll-off: 0.%s, oversampling: %s}", between(2, 9), between(1, 5));
    Arbitrary<String> echoes =
        block(
            "channel: [{type: multipath, delays: [0, %s], gains: [0, -%s], phases: [%s, 0]}]\nequalizer: mmse",
            between(1, 4), between(3, 20), between(-180, 180));
    return Arbitraries.oneOf(
        block("shaping: none"),
        rrc,
        block("%s\n%s", rrc.filter(pulse -> !pulse.contains("oversampling: 1")), echoes),
        block("shaping: {type: ssf, skirt: -%s}\nequalizer: mmse", between(3, 25)),
        block(
            "shaping: {type: dft-s-ofdm, subcarriers: %s, extension: %s, fft: %s, cyclic-prefix: %s, fdss: %s}",
            between(24, 60),
            between(1, 6),
            between(60, 128),
            between(0, 16),
            Arbitraries.of("flat", "rrc")));
  }

  private static Arbitrary<Tracking> trackings() {
    Arbitrary<String> gaussian = Arbitraries.of("awgn", "max-log");
    Arbitrary<String> fromPilots = Arbitraries.of("none", "ptrs", "psam");
    Arbitrary<String> withResidual =
        Arbitraries.oneOf(
            block(
                "{type: ptrs, block: %s, groups: %s, residual: %s, cyclic-prefix: %s}",
                between(60, 120), between(1, 4), between(2, 3), Arbitraries.of(0, 32)),
            block(
                "{type: preamble, length: %s, block: %s, spacing: %s, residual: 2}",
                between(192, 256), between(300, 400), between(8, 30)));
    return Arbitraries.oneOf(
        Combinators.combine(
                block("none"), Arbitraries.of("none", "{type: genie, window: 17}"), gaussian)
            .as(Tracking::new),
        Combinators.combine(
                block("{type: psam, spacing: %s, period: 2}", between(2, 50)), fromPilots, gaussian)
            .as(Tracking::new),
        Combinators.combine(withResidual, fromPilots, Arbitraries.of("awgn", "pnd-lpn", "pnd-hsnr"))
            .as(Tracking::new));
  }
}
