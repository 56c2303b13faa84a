package org.waveloom.kit.baseline;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What bnd's baselining compares of a bundle's exported packages, as text, so that a release can be
 * kept without its jar. A line holds a package, a type or a member, and behind it its details. Each
 * ends in the initials of what it means to add it and to remove it.
 */
record Listing(String text) {
  private static final String BETWEEN = " | ";
  private static final Pattern ELEMENT = Pattern.compile("(\\S+) (.*) (\\S)(\\S)");

  private static final String INITIALS = "-=~.mM";
  private static final List<Delta> DELTAS =
      List.of(Delta.IGNORED, Delta.UNCHANGED, Delta.CHANGED, Delta.MICRO, Delta.MINOR, Delta.MAJOR);

  private static final Set<String> OF_EVERY_OBJECT =
      Set.of(
          "clone()",
          "equals(java.lang.Object)",
          "finalize()",
          "getClass()",
          "hashCode()",
          "notify()",
          "notifyAll()",
          "toString()",
          "wait()",
          "wait(long)",
          "wait(long,int)");

  static Listing of(Jar bundle) throws Exception {
    StringBuilder text = new StringBuilder();
    write(new DiffPluginImpl().tree(bundle).get("<api>").serialize(), "", text);
    return new Listing(text.toString());
  }

  private static void write(Tree.Data element, String indent, StringBuilder text) {
    List<Tree.Data> children =
        Arrays.stream(element.children == null ? new Tree.Data[0] : element.children)
            .filter(child -> !OF_EVERY_OBJECT.contains(child.name))
            .toList();
    text.append(indent)
        .append(
            Stream.concat(Stream.of(element), children.stream().filter(Listing::isDetail))
                .map(Listing::spell)
                .collect(Collectors.joining(BETWEEN)))
        .append('\n');
    children.stream()
        .filter(child -> !isDetail(child))
        .forEach(child -> write(child, indent + " ", text));
  }

  private static boolean isDetail(Tree.Data element) {
    return (element.children == null || element.children.length == 0)
        && element.type != Type.METHOD;
  }

  private static String spell(Tree.Data element) {
    return "%s %s %c%c"
        .formatted(
            element.type.name().toLowerCase(Locale.ROOT),
            element.name,
            INITIALS.charAt(DELTAS.indexOf(element.add)),
            INITIALS.charAt(DELTAS.indexOf(element.rem)));
  }

  private Tree tree() throws Exception {
    Deque<Tree.Data> path = new ArrayDeque<>();
    for (String line : text.lines().toList()) {
      while (path.size() > line.length() - line.stripLeading().length()) {
        path.pop();
      }
      List<String> parts = List.of(line.strip().split(Pattern.quote(BETWEEN), -1));
      Tree.Data element = read(parts.get(0));
      parts.stream().skip(1).forEach(detail -> adopt(element, read(detail)));
      if (!path.isEmpty()) {
        adopt(path.peek(), element);
      }
      path.push(element);
    }
    return new DiffPluginImpl().deserialize(path.getLast());
  }

  private static void adopt(Tree.Data parent, Tree.Data child) {
    parent.children = Arrays.copyOf(parent.children, parent.children.length + 1);
    parent.children[parent.children.length - 1] = child;
  }

  private static Tree.Data read(String spelling) {
    Matcher parts = ELEMENT.matcher(spelling);
    if (!parts.matches()) {
      throw new IllegalArgumentException("this is no part of a listing: " + spelling);
    }
    Tree.Data element = new Tree.Data();
    element.type = Type.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
    element.name = parts.group(2);
    element.add = DELTAS.get(INITIALS.indexOf(parts.group(3)));
    element.rem = DELTAS.get(INITIALS.indexOf(parts.group(4)));
    element.children = new Tree.Data[0];
    return element;
  }

  /** Returns a sentence for each package whose version does not own up to its changes. */
  List<String> violationsSince(Listing released) throws Exception {
    List<String> violations = new ArrayList<>();
    for (Diff changes : tree().diff(released.tree()).getChildren()) {
      if (changes.getDelta() == Delta.REMOVED) {
        violations.add(changes.getName() + " is no longer exported");
      } else if (changes.getDelta() == Delta.MAJOR || changes.getDelta() == Delta.MINOR) {
        Version old = version(changes.getOlder());
        Version needed = changes.getDelta() == Delta.MAJOR ? old.bumpMajor() : old.bumpMinor();
        if (version(changes.getNewer()).compareTo(needed) < 0) {
          violations.add(
              "%s must have version %s, for: %s"
                  .formatted(
                      changes.getName(), needed, String.join("; ", causes(changes).toList())));
        }
      }
    }
    return violations;
  }

  private static Version version(Tree exported) {
    return Arrays.stream(exported.getChildren())
        .filter(detail -> detail.getType() == Type.VERSION)
        .map(detail -> new Version(detail.getName()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(exported.getName() + " has no @Version"));
  }

  private static Stream<String> causes(Diff owner) {
    return owner.getChildren().stream()
        .filter(part -> part.getDelta() != Delta.UNCHANGED && part.getType() != Type.VERSION)
        .flatMap(
            part ->
                part.getDelta() == Delta.ADDED || part.getDelta() == Delta.REMOVED
                    ? Stream.of(
                        part.getName() + " " + part.getDelta().name().toLowerCase(Locale.ROOT))
                    : causes(part).map(cause -> part.getName() + " " + cause));
  }
}
