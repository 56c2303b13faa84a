package org.waveloom.launcher;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.testing.SharedData;

/** Every installed plugin passes {@code waveloom check}. */
class BuiltInContractTest {
  /** For each built-in whose defaults are not enough, KIND.TYPE.txt with one option a line. */
  private static final Path SETTINGS =
      SharedData.checkout().resolve("launcher/src/test/resources/contract");

  /** The files that those settings name. */
  private static final Map<String, String> FILES =
      Map.ofEntries(
          entry("code.qc", "6 3 16\n1 5 11 0 -1 -1\n7 2 9 0 0 -1\n4 13 6 -1 0 0\n"),
          entry("points.csv", "i,q\n1,1\n1,-1\n-1,1\n-1,-1\n"),
          entry("window.csv", "0.5\n".repeat(24) + "1\n".repeat(288) + "0.5\n".repeat(24)),
          entry("levels.csv", "offset,level\n1e3,-70\n1e5,-90\n1e7,-120\n"));

  static Stream<String> builtIns() {
    return Kind.names().stream()
        .flatMap(kind -> Waveloom.installed(kind).stream().map(type -> kind + "/" + type));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void keepsTheContract(String plugin, @TempDir Path folder) throws IOException {
    Waveloom waveloom = new Waveloom(folder);
    FILES.forEach(waveloom::write);
    List<String> arguments = new ArrayList<>(List.of("check", plugin, "--no-speed"));
    Path settings = SETTINGS.resolve(plugin.replace('/', '.') + ".txt");
    if (Files.exists(settings)) {
      Files.readAllLines(settings).stream()
          .filter(line -> !line.startsWith("#"))
          .forEach(arguments::add);
    }
    Outcome check = waveloom.command(arguments.toArray(String[]::new));
    assertNotEquals(2, check.status(), "Give its options in " + settings + ": " + check.err());
    assertEquals(0, check.status(), check.out());
  }
}
