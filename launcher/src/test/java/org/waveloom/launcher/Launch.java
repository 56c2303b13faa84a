package org.waveloom.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The built product as a process of its own, in some folder. */
record Launch(Path folder) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static List<String> command(List<String> jvm, String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Dsun.misc.unsafe.memory.access=allow"));
    command.addAll(jvm);
    command.addAll(List.of("-jar", Waveloom.HOME.resolve("lib/waveloom-launcher.jar").toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  Process start(List<String> jvm, String... arguments) throws IOException {
    return start(command(jvm, arguments));
  }

  Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  /** Waits for a process whose output folder has a name. */
  Outcome finish(Process process, String out) throws IOException, InterruptedException {
    return new Outcome(
        process.waitFor(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")),
        folder.resolve(out));
  }
}
