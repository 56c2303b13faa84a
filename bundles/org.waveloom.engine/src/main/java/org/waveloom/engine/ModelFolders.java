package org.waveloom.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Variant;

/** Names the folders of models. Whatever a user calls a variant, it stays one plain name. */
final class ModelFolders {
  private static final int LONGEST = 120;

  /** The names that Windows reserves, with any ending. */
  private static final Pattern DEVICE =
      Pattern.compile("(?is)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

  private ModelFolders() {}

  /** Returns {@code models/VARIANT}, or {@code models/VARIANT/AXIS=VALUE} for one of several. */
  static Path of(Path output, String series, Point model, Scenario scenario) {
    String variant = series.replaceFirst("#\\d+$", "");
    boolean twin =
        scenario.variants().stream()
            .map(Variant::name)
            .anyMatch(other -> differInCase(other, series) || differInCase(other, variant));
    Path folder = output.resolve("models").resolve(escaped(series, twin));
    boolean twinValue =
        scenario.sweep().axes().stream()
            .filter(axis -> model.values().containsKey(axis.name()))
            .anyMatch(axis -> hasTwin(axis, model));
    return model.values().isEmpty() ? folder : folder.resolve(escaped(model.key(), twinValue));
  }

  private static boolean hasTwin(Axis axis, Point model) {
    String own = Objects.requireNonNull(model.values().get(axis.name())).text();
    return axis.values().stream().anyMatch(value -> differInCase(value.text(), own));
  }

  /** On Windows and macOS, such names would be one folder. */
  private static boolean differInCase(String first, String second) {
    return first.equalsIgnoreCase(second) && !first.equals(second);
  }

  /**
   * Writes as %XX what a file system may not take, a dot or blank at either end, the first letter
   * of a device's name, and perhaps all capitals.
   */
  private static String escaped(String name, boolean capitals) {
    boolean device = DEVICE.matcher(name).matches();
    StringBuilder escaped = new StringBuilder();
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      char letter = (char) (bytes[i] & 0xff);
      boolean inner = i > 0 && i < bytes.length - 1;
      boolean plain =
          (letter < 128 && Character.isLetterOrDigit(letter))
              || "-_+=,#()".indexOf(letter) >= 0
              || (inner && ". ".indexOf(letter) >= 0);
      boolean clashes = (device && i == 0) || (capitals && letter >= 'A' && letter <= 'Z');
      escaped.append(
          plain && !clashes ? letter : "%" + HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
    }
    return escaped.length() <= LONGEST
        ? escaped.toString()
        : escaped.substring(0, LONGEST) + "~" + HexFormat.of().toHexDigits(name.hashCode());
  }
}
