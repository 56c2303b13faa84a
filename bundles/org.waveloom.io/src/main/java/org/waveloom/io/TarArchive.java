package org.waveloom.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** The members of a POSIX tar file, which are read where they lie. */
record TarArchive(Path file, Map<String, Stretch> members) {
  private static final int BLOCK = 512;
  private static final int MOST_MEMBERS = 10_000;
  private static final Pattern PATH = Pattern.compile("\\d+ path=(.+)");
  private static final Pattern SIZE = Pattern.compile("\\d+ size=(\\d{1,18})");

  static TarArchive of(Path file) throws IOException {
    Map<String, Stretch> members = new LinkedHashMap<>();
    Stretch rest = Stretch.whole(file);
    String extended = "";
    while (rest.length() >= BLOCK && members.size() < MOST_MEMBERS) {
      String header = new String(rest.head(BLOCK), ISO_8859_1);
      String octal = header.substring(124, 136).trim();
      if (!octal.matches("[0-7]+")) {
        break;
      }
      long size = find(SIZE, extended).map(Long::parseLong).orElse(Long.parseLong(octal, 8));
      String name = find(PATH, extended).orElse(header.substring(0, 100).trim());
      Stretch content = rest.part(BLOCK, size);
      char kind = header.charAt(156);
      // macOS adds a twin of each file, named ._*, for its attributes.
      if ((kind == '0' || kind == 0) && !name.matches("(.*/)?\\._.*")) {
        members.put(name, content);
      }
      extended = kind == 'x' ? new String(content.head(8 * BLOCK), ISO_8859_1) : "";
      rest = rest.from(BLOCK + (size + BLOCK - 1) / BLOCK * BLOCK);
    }
    return new TarArchive(file, members);
  }

  private static Optional<String> find(Pattern field, String extended) {
    return field.matcher(extended).results().map(match -> match.group(1)).findFirst();
  }

  Stretch only(String suffix) {
    List<Stretch> found =
        members.entrySet().stream()
            .filter(member -> member.getKey().endsWith(suffix))
            .map(Map.Entry::getValue)
            .toList();
    if (found.size() != 1) {
      throw SetupException.in(
          file,
          "the archive has " + found.size() + " files *" + suffix + ": unpack it, and name one");
    }
    return found.get(0);
  }
}
