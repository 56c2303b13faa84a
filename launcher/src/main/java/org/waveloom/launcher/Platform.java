package org.waveloom.launcher;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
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

  static Platform start(Installation installation, Optional<String> features)
      throws IOException, BundleException {
    List<Path> jars = installation.bundles(features);
    String packages =
        installation.apiPackages() + (VectorModule.load() ? "," + VectorModule.NAME : "");
    Path storage = Files.createTempDirectory("waveloom-");
    Map<String, String> settings = new HashMap<>();
    settings.put(Application.HOME, installation.home().toString());
    settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages);
    // A plugin's new version is installed beside the old one, which runs on until the new one
    // works.
    settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    settings.put("felix.service.urlhandlers", "false");
    // Mistakes in plugins are explained to the user; the framework's own dumps would bury that.
    settings.put("felix.log.level", "0");
    settings.put("ds.log.enabled", "false");
    Platform platform = new Platform(new FrameworkFactory().newFramework(settings), storage);
    try {
      platform.install(jars);
    } catch (IOException | BundleException failure) {
      platform.close();
      throw failure;
    }
    return platform;
  }

  /** A location is {@code FILE#SHA-256}, by which results name the code that they came from. */
  private void install(List<Path> jars) throws IOException, BundleException {
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      byte[] bytes = Files.readAllBytes(jar);
      String name = String.valueOf(jar.getFileName());
      String location = name.startsWith("org.waveloom.") ? name + "#" + hash(bytes) : name;
      bundles.add(context().installBundle(location, new ByteArrayInputStream(bytes)));
    }
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /** Runs one command, and returns its exit status. */
  int run(List<String> arguments, Terminal terminal) throws BundleException {
    ServiceReference<Application> reference = context().getServiceReference(Application.class);
    Application application = reference == null ? null : context().getService(reference);
    if (application == null) {
      throw new BundleException("the features hold no command line");
    }
    return application.run(arguments, terminal);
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
