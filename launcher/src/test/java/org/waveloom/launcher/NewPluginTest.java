package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.testing.SharedData;

/** What {@code waveloom new} writes works as it stands. */
class NewPluginTest {
  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  static List<String> kinds() {
    return Kind.names();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aNewPluginKeepsTheContract(String kind) {
    String advice = waveloom.command("new", kind, "my-idea").succeeds().out();
    String file = Path.of("plugins", "MyIdea.java").toString();
    assertTrue(advice.contains("waveloom check " + file), advice);
    Outcome check = waveloom.command("check", file, "--no-speed");
    assertTrue(check.out().contains(kind + " \"my-idea\" keeps"), check.out() + check.err());
  }

  @Test
  void newPluginsOfEveryKindInTheChainRunAsOneLink() {
    kinds().forEach(kind -> waveloom.command("new", kind, "my-" + kind).succeeds());
    Outcome run =
        waveloom.runText(
            """
            link:
              symbol-rate: 32 GBd
              code: my-code
              modulation: {type: my-modulation, bits: 1}
              pilots: my-pilots
              frame: 992
              shaping: my-shaping
              front-end: my-front-end
              channel: [my-channel, {type: phase-noise, model: my-phase-noise}, awgn]
              equalizer: my-equalizer
              demapper: my-demapper
            variants:
              bpsk: {}
              qam: {modulation: qam, recovery: my-recovery}
            sweep: {snr: 30}
            metrics: [ber, my-metric]
            stop: {frames: 2}
            """);
    assertEquals(0, run.succeeds().result("bpsk", "ber").value());
    assertEquals(0, run.result("qam", "ber").value());
  }

  @Test
  void theExampleKeepsTheContractAndBeatsTheGaussianDemapperInPhaseNoise() {
    Path examples = SharedData.checkout().resolve("examples");
    String plugins = examples.resolve("plugins").toString();
    waveloom.command("check", "tikhonov", "--plugins", plugins, "--no-speed").succeeds();
    String scenario = examples.resolve("tikhonov.yaml").toString();
    Outcome run = waveloom.run(scenario, "--plugins", plugins, "--set", "sweep.snr=24").succeeds();
    assertTrue(run.rows("differences.csv", "tikhonov", "bmi").get(0).number("low") > 0);
  }

  /** The build by Maven itself, which may need the network, is part of .ci/plugins-doc. */
  @ParameterizedTest
  @MethodSource("kinds")
  void aNewProjectsTestPasses(String kind) throws Exception {
    waveloom.command("new", kind, "mine", "--project").succeeds();
    URL[] classes = {compile(waveloom.folder().resolve("mine")).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      Class<?> test = loader.loadClass("org.example.plugin.MineTest");
      Constructor<?> constructor = test.getDeclaredConstructor();
      constructor.setAccessible(true);
      List<Method> methods =
          Stream.of(test.getDeclaredMethods())
              .filter(method -> method.isAnnotationPresent(Test.class))
              .toList();
      assertEquals(1, methods.size());
      methods.get(0).setAccessible(true);
      methods.get(0).invoke(constructor.newInstance());
    }
  }

  private static Path compile(Path project) throws IOException {
    List<String> classPath = new ArrayList<>();
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(jar -> jar.contains("junit-jupiter-api"))
        .forEach(classPath::add);
    Path classes = project.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString()));
    try (Stream<Path> files = Files.walk(project)) {
      files
          .map(Path::toString)
          .filter(file -> file.matches(".*\\.(jar|java)"))
          .forEach(file -> (file.endsWith(".jar") ? classPath : arguments).add(file));
    }
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
    return classes;
  }

  @ParameterizedTest
  @CsvSource({"8psk, My8pskDemapper", "demapper, MyDemapperDemapper", "llrs, MyLlrsDemapper"})
  void aNameThatCannotBeAClassStillGivesAPlugin(String type, String className) {
    waveloom.command("new", "demapper", type, "--dir", "ideas").succeeds();
    assertTrue(Files.exists(waveloom.folder().resolve("ideas/" + className + ".java")));
    waveloom.command("check", type, "--plugins", "ideas", "--no-speed").succeeds();
  }

  @Test
  void nothingIsOverwrittenAndBadNamesAreRefused() throws IOException {
    Path mine = waveloom.write("plugins/Mine.java", "my work");
    waveloom.command("new", "demapper", "mine").exits(2, "exists already");
    assertEquals("my work", Files.readString(mine));
    waveloom.command("new", "demapper", "plugins", "--project").exits(2, "exists already");
    waveloom.command("new", "demapper", "max-log").exits(2, "is taken by");
    waveloom.command("new", "demapper", "My_Idea").exits(2, "lower-case");
    waveloom.command("new", "demaper", "idea").exits(2, "Did you mean \"demapper\"?");
    waveloom.command("new", "demapper", "idea", "--dir", mine.toString()).exits(2, "not a folder");
  }
}
