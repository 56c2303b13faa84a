package org.waveloom.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.waveloom.engine.tool.Cluster;

/** A running Spark application. Each order is a job of one task, which Spark places and retries. */
final class SparkApplication implements Cluster {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final String master;
  private final String id;
  private final String version;
  private final Foreign context;
  private final InvocationHandler outpost;
  private final Object function;
  private final Path folder;
  private final Consumer<String> announcer;
  private final Map<String, Executor> executors = new ConcurrentSkipListMap<>();
  private final AtomicBoolean warned = new AtomicBoolean();
  private final long start = System.nanoTime();
  private volatile int cores = 1;
  private volatile long lastCount;

  /** An executor that has answered, with the float lanes of its vectors; 1 for scalar loops. */
  private record Executor(String host, int lanes, long tasks) {
    Executor plus(Executor other) {
      return new Executor(host, lanes, tasks + other.tasks);
    }
  }

  SparkApplication(
      String master,
      Foreign context,
      InvocationHandler outpost,
      Path folder,
      Consumer<String> announcer) {
    this.master = master;
    this.context = context;
    this.outpost = outpost;
    this.folder = folder;
    this.announcer = announcer;
    id = context.call("sc").call("applicationId").value().toString();
    version = context.call("version").value().toString();
    try {
      Class<?> type = context.loader().loadClass("org.apache.spark.api.java.function.Function");
      function = Proxy.newProxyInstance(context.loader(), new Class<?>[] {type}, outpost);
    } catch (ClassNotFoundException impossible) {
      throw new IllegalStateException("Spark's context is there without its functions", impossible);
    }
    announcer.accept("Running on " + master + " as " + id + ".");
    count();
  }

  @Override
  public int cores() {
    if (System.nanoTime() - lastCount > Duration.ofSeconds(1).toNanos()) {
      count();
    }
    return cores;
  }

  private void count() {
    lastCount = System.nanoTime();
    if (context.call("sc").call("isStopped").value().equals(false)) {
      cores = (Integer) context.call("defaultParallelism").value();
    }
    if (executors.isEmpty() && lastCount - start > PATIENCE.toNanos() && !warned.getAndSet(true)) {
      announcer.accept(
          "No task has ended yet. Check that " + master + " has workers with free cores.");
    }
  }

  @Override
  public byte[] serve(byte[] order) {
    Foreign job = context.call("parallelize", List.of(order), 1).call("map", function);
    List<?> answer = (List<?>) ((List<?>) job.call("collect").value()).get(0);
    executors.merge(
        (String) answer.get(1),
        new Executor((String) answer.get(2), (Integer) answer.get(3), 1),
        Executor::plus);
    return (byte[]) answer.get(0);
  }

  @Override
  public Map<String, Object> describe() {
    Map<String, Object> said = new LinkedHashMap<>();
    said.put("type", "spark");
    said.put("version", version);
    said.put("master", master);
    said.put("application", id);
    said.put("executors", executors.entrySet().stream().map(SparkApplication::describe).toList());
    return said;
  }

  private static Map<String, Object> describe(Map.Entry<String, Executor> executor) {
    Map<String, Object> said = new LinkedHashMap<>();
    said.put("id", executor.getKey());
    said.put("host", executor.getValue().host());
    said.put("lanes", executor.getValue().lanes());
    said.put("tasks", executor.getValue().tasks());
    return said;
  }

  @Override
  public void close() {
    try {
      ((Closeable) outpost).close();
      context.call("stop");
      FileUtils.deleteQuietly(folder.toFile());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
