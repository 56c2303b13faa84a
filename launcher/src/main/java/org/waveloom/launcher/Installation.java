package org.waveloom.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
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
    Properties configuration = Features.read(home.resolve("waveloom.properties"));
    List<String> features =
        new ArrayList<>(
            Features.split(request.features().orElse(configuration.getProperty("features", ""))));
    for (String key : new TreeSet<>(configuration.stringPropertyNames())) {
      if (key.startsWith(COMMAND) && request.needs(key.substring(COMMAND.length()))) {
        features.addAll(Features.split(configuration.getProperty(key)));
      }
    }
    return features;
  }

  /** Reads the files of some features. */
  Features read(List<String> names) throws IOException {
    List<String> known =
        list("features").stream()
            .map(file -> String.valueOf(file.getFileName()).replace(ENDING, ""))
            .toList();
    String choice = "Choose from: " + String.join(", ", known) + ".";
    Features features = new Features();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new SetupException("There is no feature \"" + name + "\". " + choice);
      }
      features.add(home.resolve("features").resolve(name + ENDING));
    }
    if (features.bundles().isEmpty()) {
      throw new SetupException("No feature is named. " + choice);
    }
    return features;
  }

  /** Returns the bundles of some features. */
  List<Path> bundles(Features features) throws IOException {
    List<String> names = new ArrayList<>(features.bundles());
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
