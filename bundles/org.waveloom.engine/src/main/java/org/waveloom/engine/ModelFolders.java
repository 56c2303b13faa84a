package org.waveloom.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import org.waveloom.scenario.Point;

/** Names the folders of models. Whatever a user calls a variant, it stays one plain name. */
final class ModelFolders {
  private static final int LONGEST = 120;

  private ModelFolders() {}

  /** Returns {@code models/VARIANT}, or {@code models/VARIANT/AXIS=VALUE} for one of several. */
  static Path of(Path output, String series, Point model) {
    Path folder = output.resolve("models").resolve(escaped(series));
    return model.values().isEmpty() ? folder : folder.resolve(escaped(model.key()));
  }

  /** Writes what a file system may not take, and a dot or blank at either end, as %XX. */
  private static String escaped(String name) {
    StringBuilder escaped = new StringBuilder();
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      char letter = (char) (bytes[i] & 0xff);
      boolean inner = i > 0 && i < bytes.length - 1;
      boolean plain =
          (letter < 128 && Character.isLetterOrDigit(letter))
              || "-_+=,#()".indexOf(letter) >= 0
              || (inner && ". ".indexOf(letter) >= 0);
      escaped.append(plain ? letter : "%" + HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
    }
    return escaped.length() <= LONGEST
        ? escaped.toString()
        : escaped.substring(0, LONGEST) + "~" + HexFormat.of().toHexDigits(name.hashCode());
  }
}
