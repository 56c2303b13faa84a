package org.waveloom.scenario.text;

import com.google.gson.JsonPrimitive;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes nodes as YAML, in the layout of the built-in scenarios: one line for each block. */
public final class YamlWriter {
  private static final Pattern PLAIN = Pattern.compile("(-?[\\w$./+][\\w$./+%^ -]*)?(?<! )");
  private static final int WIDTH = 100;

  private YamlWriter() {}

  /** Returns a document. */
  public static String document(Node.Mapping root) {
    StringBuilder text = new StringBuilder();
    append(root, "", text);
    return text.toString();
  }

  /** Returns a node on one line. */
  public static String line(Node node) {
    if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream()
          .map(YamlWriter::line)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(entry -> quoted(entry.getKey(), false) + ": " + line(entry.getValue().value()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    Node.Scalar scalar = (Node.Scalar) node;
    return scalar.isNone() ? "none" : quoted(scalar.text(), scalar.quoted());
  }

  private static String quoted(String text, boolean always) {
    return always || text.isEmpty() || !PLAIN.matcher(text).matches()
        ? new JsonPrimitive(text).toString()
        : text;
  }

  private static void append(Node.Mapping mapping, String indent, StringBuilder text) {
    mapping
        .entries()
        .forEach(
            (key, entry) -> {
              String start = indent + quoted(key, false) + ":";
              String line = line(entry.value());
              boolean fits = start.length() + line.length() < WIDTH;
              if (!fits && entry.value() instanceof Node.Mapping inner) {
                append(inner, indent + "  ", text.append(start).append('\n'));
              } else if (!fits && entry.value() instanceof Node.Sequence list) {
                text.append(start).append('\n');
                list.items().forEach(item -> text.append(indent + "  - " + line(item) + "\n"));
              } else {
                text.append(start).append(' ').append(line).append('\n');
              }
            });
  }
}
