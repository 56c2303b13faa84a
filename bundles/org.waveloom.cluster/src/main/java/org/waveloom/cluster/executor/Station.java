package org.waveloom.cluster.executor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** An executor's framework, with the driver's bundles and plan. */
record Station(Framework framework, UnaryOperator<byte[]> deputy) {
  private static final String VECTORS = "jdk.incubator.vector";
  private static final long MILLISECONDS_TO_STOP = 5000;

  /** It works in a folder beside the cargo, which Spark removes with the application. */
  static Station start(Path file) throws IOException, BundleException, InvalidSyntaxException {
    Path folder = Files.createTempDirectory(file.toAbsolutePath().resolveSibling("."), "waveloom");
    try (ZipFile cargo = new ZipFile(file.toFile())) {
      Framework framework =
          ServiceLoader.load(FrameworkFactory.class, Station.class.getClassLoader())
              .findFirst()
              .orElseThrow()
              .newFramework(settings(cargo, folder));
      framework.start();
      install(cargo, framework.getBundleContext());
      byte[] plan = cargo.getInputStream(cargo.getEntry(Outpost.PLAN)).readAllBytes();
      return new Station(framework, reception(framework.getBundleContext()).apply(plan, folder));
    }
  }

  private static Map<String, String> settings(ZipFile cargo, Path folder) throws IOException {
    Properties drivers = new Properties();
    drivers.load(cargo.getInputStream(cargo.getEntry(Outpost.SETTINGS)));
    Map<String, String> settings = new HashMap<>();
    drivers.stringPropertyNames().forEach(key -> settings.put(key, drivers.getProperty(key)));
    // Whether the Vector API is offered depends on this JVM, and not on the driver's.
    String vectors = processorLanes() > 1 ? "," + VECTORS : "";
    settings.computeIfPresent(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        (key, all) -> all.replace("," + VECTORS, "") + vectors);
    settings.put(Constants.FRAMEWORK_STORAGE, folder.resolve("framework").toString());
    return settings;
  }

  private static void install(ZipFile cargo, BundleContext context)
      throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (ZipEntry entry : cargo.stream().toList()) {
      if (entry.getName().startsWith(Outpost.BUNDLES)) {
        String location = entry.getName().substring(Outpost.BUNDLES.length());
        bundles.add(context.installBundle(location, cargo.getInputStream(entry)));
      }
    }
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  @SuppressWarnings("unchecked") // The property names one service, which has these types.
  private static BiFunction<byte[], Path, UnaryOperator<byte[]>> reception(BundleContext context)
      throws InvalidSyntaxException {
    return context.getService(
        context
            .getServiceReferences(BiFunction.class, "(" + Outpost.SERVICE + ")")
            .iterator()
            .next());
  }

  byte[] serve(byte[] order) {
    return deputy.apply(order);
  }

  /** Returns the floats in a vector as the bundles find them; 1 if they run their scalar loops. */
  int lanes() {
    return framework
            .adapt(BundleWiring.class)
            .getProvidedWires(PackageNamespace.PACKAGE_NAMESPACE)
            .stream()
            .anyMatch(wire -> wire.getCapability().getAttributes().containsValue(VECTORS))
        ? processorLanes()
        : 1;
  }

  private static int processorLanes() {
    try {
      Object species =
          Class.forName(VECTORS + ".FloatVector").getField("SPECIES_PREFERRED").get(null);
      return (Integer)
          Class.forName(VECTORS + ".VectorSpecies").getMethod("length").invoke(species);
    } catch (ReflectiveOperationException missing) {
      return 1;
    }
  }

  void stop() {
    try {
      framework.stop();
      framework.waitForStop(MILLISECONDS_TO_STOP);
    } catch (BundleException failure) {
      throw new IllegalStateException(failure);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
