package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every mistake ends with status 2 before any work, and names file, line and remedy. */
class MistakesTest {
  private static final String GOOD =
      """
      format: 1
      link:
        symbol-rate: 1 GBd
        carrier: 120 GHz
        code: {type: nr-ldpc, rate: 1/2}
        modulation: {type: qam, order: 16}
        shaping: {type: rrc, roll-off: 0.3}
        channel:
          - {type: phase-noise, model: tr38803}
          - awgn
        demapper: max-log
      sweep:
        ebn0: 4..6 step 1
      metrics: [ber, papr]
      targets: [{metric: ber, at: 1e-3}]
      stop: {frames: 2}
      """;

  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  @Test
  void theScenarioThatTheMistakesAreMadeInRuns() {
    waveloom.runText(GOOD).succeeds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          metrics:            | metrcis:                    | 14 | Did you mean "metrics"?
          demapper: max-log   | demaper: max-log            | 11 | Did you mean "demapper"?
          max-log             | pnd-lnp                     | 11 | Did you mean "pnd-lpn"?
          roll-off            | rolloff                     | 7  | Did you mean "roll-off"?
          ebn0:               | ebno:                       | 13 | Did you mean "ebn0"?
          - awgn              | - wiener                    | 10 | write {type: phase-noise, model
          120 GHz             | 120 dB                      | 4  | give it in Hz
          1 GBd               | 1 GHz                       | 3  | give it in Bd
          roll-off: 0.3       | roll-off: 0.3 dB            | 7  | it is a plain number
          4..6 step 1         | 4 Hz                        | 13 | give it in dB
          roll-off: 0.3       | roll-off: 130 %             | 7  | 0 to 1
          roll-off: 0.3       | roll-off: .nan              | 7  | must be a number
          order: 16           | order: 17                   | 6  | 16
          frames: 2           | frames: 2.5                 | 16 | a whole number
          4..6 step 1         | 6..4 step 1                 | 13 | such as 9..12 step 0.5
          4..6 step 1         | 0..1 step 1e-9              | 13 | at most 10000
          4..6 step 1         | [4, 4.0]                    | 13 | remove one
          qam, order: 16      | file, path: gone.csv        | 6  | relative to the scenario
          max-log             | pnd-lpn                     | 11 | set pilots.residual to 1 or more
          demapper: max-log   | recovery: ptrs              | 11 | pilots
          carrier: 120 GHz    | polarisations: 1            | 9  | set link.carrier
          rate: 1/2}          | k: 500, n: 1000}\\n  frame: 9 | 6 | raise it to 250
          rate: 1/2           | rate: 1/2, scale: 0.8       | 5  | no effect
          - awgn              | - {type: awgn, snr: 9}      | 13 | no effect
          ebn0: 4..6 step 1   | ebn0: 4\\n  width: [1, 2]    | 14 | write $width
          ebn0: 4..6 step 1   | ebn0: 4\\n  snr: 4           | 14 | keep one
          roll-off: 0.3       | roll-off: $beta             | 7  | add "beta" to sweep
          metric: ber         | metric: bler                | 15 | add it to metrics
          at: 1e-3            | at: 0                       | 15 | above 0
          [ber, papr]         | [ber, ber]                  | 14 | another name
          papr]               | {type: papr, at: shapping}] | 14 | Did you mean "shaping"?
          frames: 2           | floor: 1e-3                 | 16 | set errors, frames or both
          format: 1           | format: 2                   | 1  | update Waveloom
          format: 1           | stop: {frames: 3}           | 16 | remove one
          order: 16}          | order: 16                   | 7  | Check brackets
          format: 1           | train: {steps: 5}           | 1  | nothing to learn
          type: qam           | type: learned               | 6  | neither trained nor loaded
          """)
  void aMistakeIsExplainedAndNothingIsWritten(String good, String bad, int line, String remedy) {
    waveloom.write("link.yaml", GOOD.replace(good, bad.replace("\\n", "\n")));
    Outcome run = waveloom.command("run", "link.yaml").exits(2, "link.yaml:" + line + ": ", remedy);
    assertEquals("", run.out());
    assertFalse(Files.exists(waveloom.folder().resolve("results")));
  }

  @Test
  void validateReportsEveryMistakeAtOnceInTheOrderOfTheLines() {
    waveloom.write(
        "link.yaml",
        GOOD.replace("model: tr38803", "model: {type: wiener, linewidth: 3 s}")
            .replace("max-log", "pnd-lpn")
            .replace("papr", "parp")
            .replace("frames: 2", "frames: -2"));
    List<String> places =
        waveloom
            .command("validate", "link.yaml")
            .exits(2)
            .err()
            .lines()
            .map(l -> l.replaceFirst(": .*", ""))
            .toList();
    assertEquals(List.of("link.yaml:9", "link.yaml:11", "link.yaml:14", "link.yaml:16"), places);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          link.demaper=awgn         | Did you mean "demapper"?
          link.channel.7=awgn       | is a list of 2
          link.shaping.roll-off=2   | 0 to 1
          link.code.scale=0.5       | no effect
          seed                      | write PATH=VALUE
          """)
  void aMistakeInAnOverrideNamesTheOption(String override, String remedy) {
    waveloom.runText(GOOD, "--set", override).exits(2, "--set " + override + ": ", remedy);
  }

  @Test
  void settingASlotThatEveryVariantReplacesHasNoEffect() {
    waveloom
        .runText(GOOD + "variants: {a: {demapper: awgn}}", "--set=link.demapper=awgn")
        .exits(2, "no effect", "variants.a.demapper");
  }

  @Test
  void aMistakeThatOnlyAFrameShowsHasTheSameStatus() {
    waveloom
        .runText(GOOD, "--set=metrics=[ber, {type: papr, per: block, block: 1e6}]")
        .exits(2, "--set metrics=", "block");
    waveloom
        .command(
            "validate", "link.yaml", "--set=metrics=[ber, {type: papr, per: block, block: 1e6}]")
        .exits(2, "--set metrics=", "set block to at most");
  }

  @Test
  void aFloorNeedsAnErrorRate() {
    waveloom
        .runText(GOOD, "--set=stop.floor=1e-3", "--set=metrics=bmi", "--set=targets=none")
        .exits(2, "floor would have no effect");
  }

  @Test
  void aFaultyFileIsNamedWithItsOwnLine() {
    waveloom.write("points.txt", "1 1\n1 -1\n-1 x\n-1 -1\n");
    waveloom
        .runText(GOOD.replace("qam, order: 16", "file, path: points.txt"))
        .exits(2, "link.yaml:6: ", "points.txt:3: ");
  }

  @Test
  void textThatIsNoScenarioIsRefused() {
    for (String text : List.of("", "- a", "link: 3", "a: &a [*a]", "[".repeat(100_000))) {
      waveloom.runText(text).exits(2, "link.yaml");
    }
  }

  @Test
  void wrongUsageIsExplained() {
    waveloom.command("run", "subthz-12").exits(2, "Did you mean \"subthz-120\"?");
    waveloom.command("run", "awgn", "--thread", "2").exits(2, "--threads");
    waveloom.command("run", "awgn", "--threads", "0").exits(2, "must be 1 to");
    waveloom.command("run", "awgn", "--plugins", "nowhere").exits(2, "is not a folder");
    waveloom.command("plugins", "demaper").exits(2, "Did you mean \"demapper\"?");
    waveloom.command().exits(2, "Usage");
  }

  @Test
  void resultsAreReplacedOnlyOnRequest() {
    waveloom.write("link.yaml", GOOD);
    waveloom.command("run", "link.yaml", "--out", "kept").succeeds();
    waveloom.command("run", "link.yaml", "--out", "kept").exits(2, "--overwrite");
    waveloom.command("run", "link.yaml", "--out", "kept", "--overwrite").succeeds();
    waveloom.command("run", "link.yaml", "--out", "link.yaml").exits(2, "choose a folder");
  }
}
