package org.waveloom.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A standalone Spark master with two workers of one core each, all on loopback. */
final class SparkCluster implements AutoCloseable {
  private final Path home;
  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final String url;

  SparkCluster(Path home, Path folder) throws IOException {
    this.home = home;
    this.folder = Files.createDirectories(folder);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://127.0.0.1:" + port;
    start("master", "master.Master", "--port", "" + port);
  }

  /** Starts the workers once the master listens, and waits until both have joined. */
  SparkCluster ready() throws IOException, InterruptedException {
    awaitLine("master", "ALIVE");
    for (String name : List.of("worker1", "worker2")) {
      start(name, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", name, url);
    }
    awaitLine("worker1", "Successfully registered");
    awaitLine("worker2", "Successfully registered");
    return this;
  }

  private void start(String name, String main, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Launch.JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", home + "/jars/*"));
    command.addAll(List.of("org.apache.spark.deploy." + main, "--host", "127.0.0.1"));
    command.addAll(List.of("--webui-port", "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "localhost"));
    processes.add(builder.start());
  }

  private void awaitLine(String name, String text) throws IOException, InterruptedException {
    Path log = folder.resolve(name + ".log");
    while (!Files.readString(log).contains(text)) {
      if (!processes.stream().allMatch(Process::isAlive)) {
        throw new IllegalStateException(Files.readString(log));
      }
      Thread.sleep(200);
    }
  }

  String url() {
    return url;
  }

  /** Returns the executors that its workers have started. */
  List<ProcessHandle> executors() {
    return processes.stream().flatMap(Process::children).toList();
  }

  @Override
  public void close() {
    List<ProcessHandle> executors = executors();
    processes.forEach(Process::destroyForcibly);
    executors.forEach(ProcessHandle::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }
}
