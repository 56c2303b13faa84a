package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario means the same however it is typed and saved, up to the stated limits. */
class SavedScenarioTest {
  private static final String PLAIN =
      """
      link:
        carrier: 120 GHz
        symbol-rate: 1.5 GBd
        frame: 256
        modulation: {type: qam, order: 16}
        shaping: {type: rrc, roll-off: 0.25, span: 8}
        channel: [{type: phase-noise, model: {type: tr38803, preset: ue1}}, awgn]
        recovery: none
      sweep: {ebn0: [-1.5, 0.5]}
      metrics: [ber, {type: papr, at: shaping}]
      targets: [{metric: ber, at: 0.15}]
      stop: {frames: 2}
      """;

  @TempDir Path folder;

  @Test
  void everySpellingGivesTheSameResults() throws IOException {
    Waveloom waveloom = new Waveloom(folder);
    String expected = waveloom.runText(PLAIN).succeeds().read("results.csv");
    for (byte[] saved :
        List.of(
            PLAIN.toUpperCase(Locale.ROOT).getBytes(UTF_16),
            ("\uFEFF" + PLAIN.replace("GHz", "ghz").replace("-1.5", "−1.5")).getBytes(UTF_8),
            ("Résumé of my link\n\n" + PLAIN.replace("120 GHz", "1.2e11"))
                .replace("\n", "\r\n")
                .getBytes(ISO_8859_1),
            ("```yaml\n" + PLAIN.replace("qam", "“qam”") + "```\n").getBytes(UTF_8),
            PLAIN.replace("-1.5, ", "-1.5; ").replace('.', ',').getBytes(UTF_8),
            PLAIN.replace("[-1.5, 0.5]", "-1,5..0,5 Step 2").getBytes(UTF_8))) {
      Files.write(folder.resolve("saved.yaml"), saved);
      assertEquals(expected, waveloom.run("saved.yaml").succeeds().read("results.csv"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [-1.5, 0.5] | 2,5             | write 2.5 or [2, 5]
          [-1.5, 0.5] | [1,5, 2,7]      | put semicolons between
          frame: 256  | frame: 1,024    | separate thousands
          frame: 256  | Carrier: 1 GHz  | is already set
          link:       | seed 5~link:    | not valid YAML
          frame: 256  | frame: 1e9      | 1 to 4194304
          [-1.5, 0.5] | 0..9 step 1e-6  | at most 10000 values
          """)
  void whatMayMeanTwoThingsOrIsTooLargeIsRefused(String from, String to, String expected) {
    new Waveloom(folder).runText(PLAIN.replace(from, to.replace('~', '\n'))).exits(2, expected);
  }

  @Test
  void hugeTextsAndSweepsAreRefusedWithTheirLimit() {
    Waveloom waveloom = new Waveloom(folder);
    waveloom.runText("link: " + "[".repeat(100_000)).exits(2, "more than 40 deep");
    waveloom.runText("a: &a [1]\nb: [" + "*a,".repeat(1001) + "]").exits(2, "1000 aliases");
    waveloom.runText("#".repeat(4 << 20)).exits(2, "3 MiB");
    String variants = IntStream.range(0, 30).mapToObj(i -> "v" + i + ": {}").collect(joining(", "));
    waveloom
        .runText(PLAIN, "--set=sweep.ebn0=0..99 step 0.01", "--set=variants={" + variants + "}")
        .exits(2, "more than 200000");
  }
}
