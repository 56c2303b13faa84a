package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static org.waveloom.launcher.PluginSources.block;
import static org.waveloom.launcher.PluginSources.demapper;
import static org.waveloom.launcher.PluginSources.scaled;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code waveloom check} finds each fault, and says what it is. */
class BrokenPluginTest {
  private static final String EXACT = "gauss(in, llrs, 1);";

  /** Doubles the signal, with an adjoint that multiplies by a given number. */
  private static final String DOUBLING =
      """
      (in, frame) -> {
        Signal out = frame.like(in);
        for (int i = 0; i < in.length(); i++) {
          out.re()[i] = 2 * in.re()[i];
          out.im()[i] = 2 * in.im()[i];
        }
        Tape tape = frame.tape();
        if (tape.tracks(in)) {
          tape.record(out, () -> {
            for (int i = 0; i < in.length(); i++) {
              tape.gradient(in.re())[i] += 2 * tape.gradient(out.re())[i];
              tape.gradient(in.im())[i] += FACTOR * tape.gradient(out.im())[i];
            }
          });
        }
        return out;
      }""";

  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  static Stream<Arguments> faultyDemappers() {
    return Stream.of(
        fault(
            "every LLR has the opposite sign",
            after("for (float[] row : llrs) for (int i = 0; i < row.length; i++) row[i] *= -1;")),
        fault(
            "bit 0 is the most significant",
            demapper(
                "mine", "", "gauss(in, new float[][] {llrs[3], llrs[2], llrs[1], llrs[0]}, 1);")),
        fault("finite at zero noise", after("llrs[0][0] /= in.symbols().noiseVariance();")),
        fault("finite at huge noise", after("llrs[0][0] *= Math.exp(in.noiseVariance());")),
        fault(
            "never filled",
            demapper("mine", "", "llrs = llrs.clone(); llrs[3] = llrs[3].clone();" + EXACT)),
        fault("writes to the symbols", after("in.symbols().re()[0] = 0;")),
        fault("frame.random()", scaled("mine", "1 + Math.random()")),
        fault("frames that it saw before", scaled("mine", "++memory[0]")),
        fault(
            "the field Mine.SCRATCH",
            demapper(
                "mine",
                "static final double[] SCRATCH = {0};",
                "SCRATCH[0] = in.noiseVariance(); gauss(in, llrs, SCRATCH[0]);")),
        fault(
            "once another is created",
            demapper("mine", "Wiring last;", "gauss(in, llrs, last.constellation().order());")
                .replace("float[] memory", "last = link; float[] memory")),
        fault(
            "ArithmeticException: / by zero at Mine.java:12",
            scaled("mine", "1 / (int) memory[0]")));
  }

  static Stream<Arguments> faultyOthers() {
    return Stream.of(
        fault("finite differences give", block("Channel", DOUBLING.replace("FACTOR", "1.8f"))),
        fault(
            "its mean power is 4",
            block(
                "Modulation",
                "() -> Constellation.wrap(Signal.of(new float[] {2, -2}, new float[2]), new float[] {.5f, .5f})")),
        fault(
            "returns 1 samples", block("Recovery", "in -> Signal.of(new float[1], new float[1])")),
        fault("gives 3 gains", block("Fdss", "(width, extension, frame) -> new float[] {1, 1, 1}")),
        fault("never filled", block("PhaseNoise", "(phase, frame) -> phase[0] = 0")),
        fault("against the gradient", block("Optimizer", "problem -> problem.position()[0] = -1")));
  }

  private static String after(String statements) {
    return demapper("mine", "", EXACT + statements);
  }

  private static Arguments fault(String explanation, String source) {
    return argumentSet(explanation, source, explanation);
  }

  private Outcome check(String source, String... options) {
    waveloom.write("Mine.java", source);
    return waveloom.command(
        Stream.concat(Stream.of("check", "Mine.java"), Stream.of(options)).toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource({"faultyDemappers", "faultyOthers"})
  void aFaultIsExplained(String source, String explanation) {
    String report = check(source, "--no-speed").exits(1).out();
    assertTrue(
        report.lines().anyMatch(line -> line.contains("FAIL") && line.contains(explanation)),
        report);
  }

  @Test
  void aRightAdjointPassesAndItsSpeedIsShownBesideTheBuiltIns() {
    String report = check(block("Channel", DOUBLING.replace("FACTOR", "2"))).succeeds().out();
    assertTrue(report.contains("ok    has the gradient of finite differences"), report);
    assertTrue(report.contains("the built-in awgn: "), report);
  }

  @Test
  void aHangIsTracedToItsLine() {
    String waiting = "while (!Thread.interrupted()) java.util.concurrent.locks.LockSupport.park();";
    String report = check(demapper("mine", "", waiting), "--hang-limit", "3").exits(1).out();
    assertTrue(report.contains("it hangs at Mine.java:12"), report);
    assertFalse(report.contains("speed"), report);
  }

  @Test
  void whatCannotBeCheckedIsTheUsersMistake() {
    check("class Mine {").exits(2, "Mine.java:1: error:");
    waveloom.command("check", "Absent.java").exits(2, "no such file");
    waveloom.command("check", "max-lgo").exits(2, "Did you mean \"max-log\"?");
    waveloom.command("check", "awgn").exits(2, "channel/awgn or demapper/awgn");
    waveloom.command("check", "phase-noise/gaussian").exits(2, "variance", "--set");
    waveloom.command("check", "qam", "--set", "order=5").exits(2, "order");
  }
}
