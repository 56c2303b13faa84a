package org.waveloom.scenario;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.waveloom.io.TextFile;
import org.waveloom.scenario.text.Assignment;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.YamlReader;

/**
 * Where a scenario comes from.
 *
 * @param file the YAML file
 * @param name what messages call it
 * @param overrides the arguments of {@code --set}, in order
 * @param workingFolder where paths in those are looked for first
 * @param draft stands in for the file's content, where that is not saved
 */
public record Source(
    Path file, String name, List<String> overrides, Path workingFolder, Optional<Node> draft) {
  /** Names a scenario that is read from its file. */
  public Source(Path file, String name, List<String> overrides, Path workingFolder) {
    this(file, name, overrides, workingFolder, Optional.empty());
  }

  /** Returns the sentence that describes the scenario; it may be empty. */
  public String description() {
    return read()
        .get("description")
        .filter(Node.Scalar.class::isInstance)
        .map(node -> ((Node.Scalar) node).text().strip())
        .orElse("");
  }

  /** Returns the file's tree, with the overrides set. */
  public Node.Mapping read() {
    Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
    List<Path> folders = List.of(folder);
    Node root =
        draft.orElseGet(() -> parse(TextFile.read(file), line -> new Place(name, line, folders)));
    if (!(root instanceof Node.Mapping written)) {
      throw new ScenarioException(
          root.place(),
          "this is not a scenario, which has keys such as link and sweep. To start from one, run:"
              + " waveloom scenarios awgn");
    }
    List<Assignment> assignments =
        overrides.stream()
            .map(override -> Assignment.parse(override, List.of(workingFolder, folder)))
            .toList();
    LetterCase letters =
        new LetterCase(
            Stream.concat(Stream.of(written), assignments.stream().map(Assignment::value)));
    Node.Mapping scenario = letters.settle(written);
    for (Assignment typed : assignments) {
      Assignment assignment = letters.settle(typed);
      scenario = assignment.applyTo(withoutRivalAxis(scenario, assignment.path()));
    }
    return scenario;
  }

  /** Returns the tree of a scenario's text, as it is written. */
  public static Node parse(String text, IntFunction<Place> places) {
    return YamlReader.read(
        text.length() > YamlReader.MOST_CHARACTERS ? text : Titles.removedFrom(text), places);
  }

  /** Returns a tree with the language's words in lower case, as {@link #read} gives them. */
  public static Node settled(Node root) {
    return root instanceof Node.Mapping written
        ? new LetterCase(Stream.of(root)).settle(written)
        : root;
  }

  /** Setting one measure of the SNR replaces another. */
  private static Node.Mapping withoutRivalAxis(Node.Mapping scenario, List<String> path) {
    Set<String> rivals = new HashSet<>(SnrMeasure.names());
    if (path.size() != 2 || !path.get(0).equals("sweep") || !rivals.remove(path.get(1))) {
      return scenario;
    }
    return scenario
        .section("sweep")
        .map(sweep -> scenario.with("sweep", sweep.without(rivals)))
        .orElse(scenario);
  }

  /** Returns the file's name without its ending. */
  String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
