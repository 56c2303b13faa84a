package org.waveloom.kit.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.plugin.Kind;

/** The texts of a new plugin, in which {@code %type%} and {@code %class%} stand for its names. */
record Template(Kind kind, String type, String className) {
  private static final int LONGEST_NAME = 64;

  static Template of(Kind kind, String type) throws IOException {
    if (!type.matches("[a-z0-9]+(-[a-z0-9]+)*") || type.length() > LONGEST_NAME) {
      throw new SetupException(
          "\"%s\" cannot be a type: use up to %s lower-case letters, digits and hyphens, as in my-idea."
              .formatted(type, LONGEST_NAME));
    }
    if (type.equals("none") || type.equals("null")) {
      throw new SetupException(
          "\"" + type + "\" cannot be a type, as it leaves a slot empty: choose another name.");
    }
    String plain = camelCase(type);
    String code = (read(kind + ".txt") + read(kind + "-test.txt") + read("test.txt"));
    boolean usable =
        Character.isLetter(plain.charAt(0))
            && !Pattern.compile("\\b" + plain + "\\b")
                .matcher(code.replaceAll("//.*|/\\*.*|\".*\"", ""))
                .find();
    return new Template(kind, type, usable ? plain : camelCase("my-" + type + "-" + kind));
  }

  private static String camelCase(String words) {
    return Pattern.compile("-")
        .splitAsStream(words)
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }

  /** Returns the plugin's source, without a package line. */
  String plugin() throws IOException {
    return filled(kind + ".txt");
  }

  /** Returns the source of its test, without a package line. */
  String test() throws IOException {
    return filled("test.txt").replace("%tests%\n", filled(kind + "-test.txt"));
  }

  String filled(String resource) throws IOException {
    return read(resource).replace("%type%", type).replace("%class%", className);
  }

  private static String read(String resource) throws IOException {
    try (InputStream text = Template.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(text, resource).readAllBytes(), UTF_8);
    }
  }
}
