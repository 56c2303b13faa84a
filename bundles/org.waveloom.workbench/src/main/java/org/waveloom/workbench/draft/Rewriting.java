package org.waveloom.workbench.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.YamlWriter;

/**
 * Writes a changed scenario so that the entries which stay keep their lines, with comments, anchors
 * and alignment. The result is read back, and where it differs, more of it is written anew.
 */
final class Rewriting {
  private static final Pattern KEY_AND_GAP = Pattern.compile(" *[\\w-]+: +(?=[^\\s#])");

  private final List<String> lines;
  private final boolean expandAliases;
  private final List<String> out = new ArrayList<>();

  private Rewriting(String text, boolean expandAliases) {
    this.lines = text.lines().toList();
    this.expandAliases = expandAliases;
  }

  static String of(String text, Node.Mapping before, Node.Mapping after) {
    for (boolean expandAliases : List.of(false, true)) {
      Rewriting attempt = new Rewriting(text, expandAliases);
      if (isBlock(before, 0, attempt.lines.size())) {
        attempt.block(before, after, 0, attempt.lines.size());
        String written = String.join("\n", attempt.out) + "\n";
        if (means(written, after)) {
          return written;
        }
      }
    }
    return YamlWriter.document(after);
  }

  private static boolean means(String text, Node expected) {
    try {
      Node read = Source.settled(Source.parse(text, line -> expected.place()));
      return YamlWriter.line(read).equals(YamlWriter.line(Source.settled(expected)));
    } catch (ScenarioException broken) {
      return false;
    }
  }

  /** Tells whether each key of a mapping has a line of its own within a range. */
  private static boolean isBlock(Node.Mapping mapping, int from, int to) {
    int next = from;
    for (Node.Entry entry : mapping.entries().values()) {
      if (row(entry) < next || row(entry) >= to) {
        return false;
      }
      next = row(entry) + 1;
    }
    return next > from;
  }

  private static int row(Node.Entry entry) {
    return entry.place().line() - 1;
  }

  private void block(Node.Mapping before, Node.Mapping after, int from, int to) {
    List<Node.Entry> old = List.copyOf(before.entries().values());
    List<String> keys = List.copyOf(before.entries().keySet());
    int first = row(old.get(0));
    String indent = lines.get(first).replaceFirst("\\S.*", "");
    int last = remarksBefore(to);
    out.addAll(lines.subList(from, first));
    after
        .entries()
        .forEach(
            (key, entry) -> {
              int index = keys.indexOf(key);
              if (index < 0) {
                fresh(key, entry, indent);
                return;
              }
              Node.Entry own = old.get(index);
              if (index > 0) {
                out.addAll(lines.subList(remarksBefore(row(own)), row(own)));
              }
              int end = index + 1 < old.size() ? remarksBefore(row(old.get(index + 1))) : last;
              entry(key, own, entry, indent, Math.max(end, row(own) + 1));
            });
    out.addAll(lines.subList(last, to));
  }

  /** Returns where the comments and blank lines above a row start. */
  private int remarksBefore(int row) {
    int start = row;
    while (start > 0 && lines.get(start - 1).matches("\\s*(#.*)?")) {
      start--;
    }
    return start;
  }

  private void entry(String key, Node.Entry before, Node.Entry after, String indent, int end) {
    List<String> own = lines.subList(row(before), end);
    String value = YamlWriter.line(after.value());
    Matcher aligned = KEY_AND_GAP.matcher(own.get(0));
    if (value.equals(YamlWriter.line(before.value()))
        && !(expandAliases && own.stream().anyMatch(line -> line.contains("*")))) {
      out.addAll(own);
    } else if (before.value() instanceof Node.Mapping inner
        && isBlock(inner, row(before) + 1, end)
        && after.value() instanceof Node.Mapping changed
        && !changed.entries().isEmpty()) {
      out.add(own.get(0));
      block(inner, changed, row(before) + 1, end);
    } else if (aligned.lookingAt()
        && !indent.isEmpty()
        && !(after.value() instanceof Node.Sequence)) {
      out.add(aligned.group() + value);
    } else {
      fresh(key, after, indent);
    }
  }

  /** A section that holds blocks gives each a line, as the built-in scenarios do. */
  private void fresh(String key, Node.Entry entry, String indent) {
    if (indent.isEmpty()
        && key.matches("[a-z]+")
        && entry.value() instanceof Node.Mapping section
        && section.entries().values().stream().anyMatch(e -> e.value() instanceof Node.Mapping)) {
      out.add(key + ":");
      section.entries().forEach((inner, value) -> fresh(inner, value, "  "));
    } else {
      YamlWriter.document(new Node.Mapping(Map.of(key, entry), entry.place()))
          .lines()
          .forEach(line -> out.add(indent + line));
    }
  }
}
