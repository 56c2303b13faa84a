package org.waveloom.launcher;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveloom.scenario.plugin.Kind;

/** Every installed plugin passes {@code waveloom check}. */
class BuiltInContractTest {
  /** The options of the built-ins whose defaults are not enough, without their dashes. */
  private static final Map<String, List<String>> SETTINGS =
      Map.ofEntries(
          entry("code/nr-ldpc", List.of("set=rate=1/2")),
          entry("modulation/file", List.of("set=path=points.csv")),
          entry("modulation/learned", List.of("set=init=qam")),
          entry("shaping/fir", List.of("set=taps=[1, 2, 2, 1]", "set=oversampling=4")),
          entry("fdss/file", List.of("set=path=window.csv")),
          entry("phase-noise/gaussian", List.of("set=variance=0.01")),
          entry("phase-noise/measured", List.of("set=path=levels.csv", "set=carrier=120 GHz")),
          entry("phase-noise/wiener", List.of("set=linewidth=100 kHz")),
          entry("channel/dispersion-compensation", List.of("set=dispersion=1360 ps/nm")),
          // At 0 dBm, huge noise before the fibre has a Kerr phase beyond the sine's range.
          entry("channel/fibre", List.of("set=steps=4")),
          entry("channel/phase-noise", List.of("set=model=pole-zero")),
          entry("channel/rapp", List.of("set=back-off=3")),
          entry("channel/resample", List.of("set=oversampling=2")),
          // Over the full circle, the four minima of square QAM cancel in the mean.
          entry("recovery/soft-bps", List.of("set=range=quadrant")),
          entry("metric/auccdf", List.of("set=block=256")),
          entry("metric/flatness", List.of("given=passband-gains=0.8,1,1.1,0.9")),
          entry("metric/snr-loss", List.of("given=noise-enhancement=1.2")));

  /** The files that those settings name. */
  private static final Map<String, String> FILES =
      Map.ofEntries(
          entry("points.csv", "i,q\n1,1\n1,-1\n-1,1\n-1,-1\n"),
          entry("window.csv", "0.5\n".repeat(24) + "1\n".repeat(288) + "0.5\n".repeat(24)),
          entry("levels.csv", "offset,level\n1e3,-70\n1e5,-90\n1e7,-120\n"));

  static Stream<String> builtIns() {
    return Kind.names().stream()
        .flatMap(
            kind ->
                Pattern.compile("(?m)^" + kind + " (\\S+) \\(")
                    .matcher(new Waveloom(Waveloom.HOME).command("plugins", kind).succeeds().out())
                    .results()
                    .map(match -> kind + "/" + match.group(1)));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void keepsTheContract(String plugin, @TempDir Path folder) {
    Waveloom waveloom = new Waveloom(folder);
    FILES.forEach(waveloom::write);
    List<String> arguments = new ArrayList<>(List.of("check", plugin, "--no-speed"));
    SETTINGS.getOrDefault(plugin, List.of()).forEach(setting -> arguments.add("--" + setting));
    Outcome check = waveloom.command(arguments.toArray(String[]::new));
    assertNotEquals(
        2, check.status(), "Add " + plugin + " to BuiltInContractTest.SETTINGS: " + check.err());
    assertEquals(0, check.status(), check.out());
  }
}
