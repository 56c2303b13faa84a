package org.waveloom.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** What some features' {@code .bndrun} files ask for, with the files that they include. */
final class Features {
  /** Each comes behind those that it includes, which is the order in which bundles start. */
  private final Map<Path, Properties> files = new LinkedHashMap<>();

  /** Adds a file, and follows its {@code -include}. */
  void add(Path file) throws IOException {
    if (files.containsKey(file)) {
      return;
    }
    Properties feature = read(file);
    for (String included : split(feature.getProperty("-include", ""))) {
      add(file.resolveSibling(included));
    }
    files.put(file, feature);
  }

  /** Returns the bundles' symbolic names. */
  List<String> bundles() {
    return split(joined("-runbundles")).stream().distinct().toList();
  }

  /** Returns the system properties. */
  Map<String, String> properties() {
    Map<String, String> properties = new HashMap<>();
    for (String setting : split(joined("-runproperties"))) {
      int equals = setting.indexOf('=');
      properties.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return properties;
  }

  /** Returns the capabilities that the framework is to declare. */
  String capabilities() {
    return joined("-runsystemcapabilities");
  }

  /** Joins all keys that start with an instruction, as bnd does. */
  private String joined(String instruction) {
    Stream<String> values =
        files.values().stream()
            .flatMap(
                file ->
                    file.stringPropertyNames().stream()
                        .filter(key -> key.startsWith(instruction))
                        .sorted()
                        .map(file::getProperty));
    return String.join(",", values.distinct().toList());
  }

  static List<String> split(String list) {
    return Arrays.stream(list.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  static Properties read(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    }
    return properties;
  }
}
