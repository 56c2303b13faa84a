package org.waveloom.launcher;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Application;
import org.waveloom.api.tool.Terminal;

/** A running Felix with Waveloom's bundles, in a storage folder of its own that ends with it. */
final class Platform implements AutoCloseable {
  private static final long MILLISECONDS_TO_STOP = 5000;

  private final Framework framework;
  private final Path storage;

  private Platform(Framework framework, Path storage) {
    this.framework = framework;
    this.storage = storage;
  }

  static Platform start(Installation installation, Request request)
      throws IOException, BundleException {
    Features features = installation.read(installation.features(request));
    List<Path> files = installation.bundles(features);
    // They are read and hashed while the framework starts.
    CompletableFuture<List<Jar>> jars =
        CompletableFuture.supplyAsync(() -> files.stream().map(Jar::read).toList());
    features.properties().forEach(System::setProperty);
    String packages =
        installation.apiPackages() + (VectorModule.load() ? "," + VectorModule.NAME : "");
    Path storage = Files.createTempDirectory("waveloom-");
    Map<String, String> settings = new HashMap<>();
    settings.put(Application.HOME, installation.home().toString());
    settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages);
    settings.put(Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA, features.capabilities());
    // A plugin's new version is installed beside the old one, which runs on until the new one
    // works.
    settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    settings.put("felix.service.urlhandlers", "false");
    // Mistakes in plugins are explained to the user; the framework's own dumps would bury that.
    settings.put("felix.log.level", "0");
    settings.put("ds.log.enabled", "false");
    Platform platform = new Platform(new FrameworkFactory().newFramework(settings), storage);
    try {
      platform.framework.start();
      platform.install(jars.join());
    } catch (IOException | BundleException | CompletionException failure) {
      platform.close();
      throw new IOException(failure.getMessage(), failure);
    }
    return platform;
  }

  private void install(List<Jar> jars) throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Jar jar : jars) {
      // Felix rewrites this file for each bundle. Written over, it waits for the disk on ext4;
      // written anew, it does not.
      Files.deleteIfExists(storage.resolve("bundle0/bundle.id"));
      bundles.add(context().installBundle(jar.location(), new ByteArrayInputStream(jar.bytes())));
    }
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /** Runs one command, and returns its exit status. */
  int run(List<String> arguments, Terminal terminal) {
    return service(Application.class).run(arguments, terminal);
  }

  <S> S service(Class<S> type) {
    ServiceReference<S> reference = context().getServiceReference(type);
    S service = reference == null ? null : context().getService(reference);
    if (service == null) {
      throw new SetupException(
          "The features hold no " + type.getSimpleName() + ": add core to them.");
    }
    return service;
  }

  @Override
  public void close() throws IOException, BundleException {
    try {
      framework.stop();
      framework.waitForStop(MILLISECONDS_TO_STOP);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    } finally {
      try (Stream<Path> files = Files.walk(storage)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }
}
