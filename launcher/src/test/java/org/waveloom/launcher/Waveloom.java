package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;
import org.waveloom.api.tool.Terminal;
import org.waveloom.testing.SharedData;

/** The built product in a real Felix, which all tests share, as a user in some folder calls it. */
record Waveloom(Path folder) {
  static final Path HOME = SharedData.checkout().resolve("launcher/target/waveloom");
  static final Platform PLATFORM = start();

  private static Platform start() {
    try {
      Platform platform = Platform.start(new Installation(HOME), new Request(List.of()));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(platform)));
      return platform;
    } catch (IOException | BundleException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void stop(Platform platform) {
    try {
      platform.close();
    } catch (IOException | BundleException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Returns the types of a kind that are installed. */
  static List<String> installed(String kind) {
    return Pattern.compile("(?m)^" + kind + " (\\S+) \\(")
        .matcher(new Waveloom(HOME).command("plugins", kind).succeeds().out())
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Runs a command line. */
  Outcome command(String... arguments) {
    return call(List.of(arguments), folder);
  }

  /** Runs a scenario, named or a file, into a new output folder. */
  Outcome run(String scenario, String... options) {
    try {
      return runInto(Files.createTempDirectory(folder, "out"), scenario, options);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Outcome runInto(Path out, String scenario, String... options) {
    List<String> arguments = new ArrayList<>(List.of("run", scenario, "--out", out.toString()));
    arguments.addAll(List.of(options));
    return call(arguments, out);
  }

  /** Saves a scenario as {@code link.yaml}, and runs it. */
  Outcome runText(String yaml, String... options) {
    write("link.yaml", yaml);
    return run("link.yaml", options);
  }

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Outcome call(List<String> arguments, Path output) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), folder, false);
    int status = PLATFORM.run(arguments, terminal);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8), output);
  }
}
