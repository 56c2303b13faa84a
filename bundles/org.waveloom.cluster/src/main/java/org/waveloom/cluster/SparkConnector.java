package org.waveloom.cluster;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.tool.Application;
import org.waveloom.cluster.executor.Outpost;
import org.waveloom.engine.Plan;
import org.waveloom.engine.tool.Cluster;
import org.waveloom.engine.tool.ClusterConnector;
import org.waveloom.engine.tool.UserCache;

/** Loads Spark, and starts an application that has this framework's bundles and a plan. */
@Component
public final class SparkConnector implements ClusterConnector {
  private final Cargo cargo;

  /** Creates the service. */
  @Activate
  public SparkConnector(BundleContext context) {
    cargo = new Cargo(context);
  }

  @Override
  public Optional<String> submittedTo() {
    return Optional.ofNullable(System.getProperty("spark.master")).filter(url -> isSubmitted());
  }

  private static boolean isSubmitted() {
    return Boolean.getBoolean("SPARK_SUBMIT");
  }

  @Override
  public Cluster connect(String url, Plan plan, Consumer<String> announcer)
      throws IOException, InterruptedException {
    Master master = new Master(url);
    master.requireAnswer();
    ClassLoader loader =
        loader(
            isSubmitted()
                ? List.of()
                : SparkJars.find(UserCache.folder(cargo.context()), announcer));
    Path folder = Files.createTempDirectory("waveloom-cargo-");
    try {
      // Spark keeps files by name, and a worker may serve several runs.
      Path file = folder.resolve("waveloom-" + UUID.randomUUID() + ".zip");
      cargo.write(file, plan.pack());
      Foreign context =
          Foreign.create(
              loader,
              "org.apache.spark.api.java.JavaSparkContext",
              settings(loader, master, plan).value());
      context.call("addFile", file.toString());
      Foreign outpost =
          Foreign.create(loader, Outpost.class.getName(), String.valueOf(file.getFileName()));
      return new SparkApplication(
          url, context, (InvocationHandler) outpost.value(), folder, announcer);
    } catch (IOException | RuntimeException failure) {
      FileUtils.deleteQuietly(folder.toFile());
      throw failure;
    }
  }

  /** Spark's class path also holds this bundle, as a plain jar, for the {@link Outpost}. */
  private ClassLoader loader(List<Path> spark) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(ownJar().toUri().toURL()));
    for (Path jar : spark) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Application.class.getClassLoader());
  }

  private Path ownJar() {
    return cargo.installed(cargo.context().getBundle());
  }

  /** What the user sets as a system property, or through spark-submit, goes first. */
  private Foreign settings(ClassLoader loader, Master master, Plan plan) {
    Foreign settings = Foreign.create(loader, "org.apache.spark.SparkConf");
    settings
        .call("setMaster", master.url())
        .call("setAppName", "waveloom " + plan.scenario().name());
    settings.call("setIfMissing", "spark.ui.enabled", "false");
    if (master.isOnThisMachine()) {
      settings.call("setIfMissing", "spark.driver.host", "127.0.0.1");
    }
    List<Path> jars =
        List.of(
            ownJar(),
            cargo.installed("lib/org.waveloom.api.jar"),
            cargo.installed("lib/org.apache.felix.framework.jar"));
    Object uris = jars.stream().map(jar -> jar.toUri().toString()).toArray(String[]::new);
    return settings.call("setJars", uris);
  }
}
