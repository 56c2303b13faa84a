package org.waveloom.launcher;

import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.waveloom.api.SetupException;

/** The folder that holds {@code lib}, {@code bundles}, {@code features} and the configuration. */
record Installation(Path home) {
  private static final String API = "org.waveloom.api";
  private static final String ENDING = ".bndrun";
  private static final String COMMAND = "command.";

  static Installation ofThisJar() throws IOException {
    try {
      Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(jar.resolveSibling("..").normalize());
    } catch (URISyntaxException malformed) {
      throw new IOException(malformed);
    }
  }

  /** Returns the API's packages. They are on the class path, and the framework exports them. */
  String apiPackages() throws IOException {
    return header(home.resolve("lib").resolve(API + ".jar"), Constants.EXPORT_PACKAGE)
        .orElseThrow();
  }

  /** Returns the features that a command line asks for, with those that its command needs. */
  List<String> features(Request request) throws IOException {
    Properties configuration = read(home.resolve("waveloom.properties"));
    List<String> features =
        new ArrayList<>(
            split(request.features().orElse(configuration.getProperty("features", ""))));
    for (String key : new TreeSet<>(configuration.stringPropertyNames())) {
      if (key.startsWith(COMMAND) && request.needs(key.substring(COMMAND.length()))) {
        features.addAll(split(configuration.getProperty(key)));
      }
    }
    return features;
  }

  /** Returns the bundles of some features. */
  List<Path> bundles(List<String> features) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    values(features, "-runbundles").forEach(list -> names.addAll(split(list)));
    if (names.isEmpty()) {
      throw new SetupException("No feature is named. Choose from: " + featureNames() + ".");
    }
    names.remove(API);
    Map<String, Path> available = new HashMap<>();
    for (Path jar : list("bundles")) {
      header(jar, Constants.BUNDLE_SYMBOLICNAME)
          .ifPresent(name -> available.put(name.replaceFirst(";.*", ""), jar));
    }
    List<Path> jars = new ArrayList<>();
    for (String name : names) {
      jars.add(
          Optional.ofNullable(available.get(name))
              .orElseThrow(() -> new IOException("the bundle " + name + " is missing")));
    }
    return jars;
  }

  /** Returns the system properties that some features ask for. */
  Map<String, String> properties(List<String> features) throws IOException {
    Map<String, String> properties = new HashMap<>();
    for (String setting : split(String.join(",", values(features, "-runproperties")))) {
      int equals = setting.indexOf('=');
      properties.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return properties;
  }

  /** Returns the capabilities that some features want the framework to declare. */
  String capabilities(List<String> features) throws IOException {
    return String.join(",", values(features, "-runsystemcapabilities"));
  }

  private Path featureFile(String feature) throws IOException {
    if (!featureList().contains(feature)) {
      throw new SetupException(
          "There is no feature \"" + feature + "\". Choose from: " + featureNames() + ".");
    }
    return home.resolve("features").resolve(feature + ENDING);
  }

  private List<String> featureList() throws IOException {
    return list("features").stream()
        .map(file -> String.valueOf(file.getFileName()).replace(ENDING, ""))
        .toList();
  }

  private String featureNames() throws IOException {
    return String.join(", ", featureList());
  }

  private Set<String> values(List<String> features, String instruction) throws IOException {
    Set<String> values = new LinkedHashSet<>();
    for (String feature : features) {
      collect(featureFile(feature), instruction, values);
    }
    return values;
  }

  /** Follows {@code -include}, and joins all keys that start with an instruction, as bnd does. */
  private static void collect(Path file, String instruction, Set<String> values)
      throws IOException {
    Properties feature = read(file);
    for (String included : split(feature.getProperty("-include", ""))) {
      collect(file.resolveSibling(included), instruction, values);
    }
    for (String key : new TreeSet<>(feature.stringPropertyNames())) {
      if (key.startsWith(instruction)) {
        values.add(feature.getProperty(key));
      }
    }
  }

  private static List<String> split(String list) {
    return Arrays.stream(list.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static Properties read(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    }
    return properties;
  }

  private List<Path> list(String folder) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(folder))) {
      return files.sorted().toList();
    }
  }

  private static Optional<String> header(Path jar, String name) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return Optional.ofNullable(file.getManifest())
          .map(Manifest::getMainAttributes)
          .map(attributes -> attributes.getValue(name));
    }
  }
}
