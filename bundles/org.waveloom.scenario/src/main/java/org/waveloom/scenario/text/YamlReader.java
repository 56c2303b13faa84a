package org.waveloom.scenario.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads YAML into nodes that know their lines. Aliases and merge keys are expanded. */
public final class YamlReader {
  private static final int MOST_NODES = 200_000;
  private static final int MOST_DEPTH = 40;

  private final IntFunction<Place> places;
  private int nodes;

  private YamlReader(IntFunction<Place> places) {
    this.places = places;
  }

  /**
   * Reads one document.
   *
   * @param places gives the place of a line, counted from 1
   * @throws ScenarioException if it is not YAML
   */
  public static Node read(String text, IntFunction<Place> places) {
    YamlReader reader = new YamlReader(places);
    LoadSettings settings = LoadSettings.builder().setMaxAliasesForCollections(1000).build();
    try {
      return new Compose(settings)
          // Text pasted from a web page has no-break spaces.
          .composeString(text.replace('\u00a0', ' '))
          .map(root -> reader.convert(root, 0))
          .orElseGet(() -> Node.Scalar.of("", places.apply(1)));
    } catch (MarkedYamlEngineException malformed) {
      throw new ScenarioException(reader.place(malformed.getProblemMark()), explain(malformed));
    } catch (YamlEngineException malformed) {
      throw new ScenarioException(places.apply(1), "this is not YAML: " + malformed.getMessage());
    } catch (StackOverflowError nested) {
      throw tooDeep(places.apply(1));
    }
  }

  private static String explain(MarkedYamlEngineException malformed) {
    String context =
        malformed
            .getContextMark()
            .map(mark -> " " + malformed.getContext() + " from line " + (mark.getLine() + 1))
            .orElse("");
    return "this is not valid YAML: %s%s. Check brackets and quotes, and indent with spaces."
        .formatted(malformed.getProblem(), context);
  }

  private static ScenarioException tooDeep(Place place) {
    return new ScenarioException(
        place, "values are nested more than " + MOST_DEPTH + " deep, or an alias contains itself.");
  }

  private Place place(Optional<Mark> mark) {
    return places.apply(mark.map(Mark::getLine).orElse(0) + 1);
  }

  private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
    Place place = place(node.getStartMark());
    if (depth > MOST_DEPTH) {
      throw tooDeep(place);
    }
    if (++nodes > MOST_NODES) {
      throw new ScenarioException(
          place, "there are more than " + MOST_NODES + " values: use fewer aliases, or a file.");
    }
    if (node instanceof SequenceNode sequence) {
      List<Node> items = new ArrayList<>();
      sequence.getValue().forEach(item -> items.add(convert(item, depth + 1)));
      return new Node.Sequence(List.copyOf(items), place);
    }
    if (node instanceof MappingNode mapping) {
      return convert(mapping, place, depth);
    }
    ScalarNode scalar = (ScalarNode) node;
    return new Node.Scalar(scalar.getValue(), !scalar.isPlain(), place);
  }

  private Node convert(MappingNode mapping, Place place, int depth) {
    Node.Mapping merged = Node.Mapping.empty(place);
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Node written = convert(tuple.getKeyNode(), depth + 1);
      if (!(written instanceof Node.Scalar key)) {
        throw new ScenarioException(written.place(), "a key must be a name, as in type: awgn.");
      }
      Node value = convert(tuple.getValueNode(), depth + 1);
      if (key.text().equals("<<") && value instanceof Node.Mapping inherited) {
        merged = merged.overlaid(inherited);
        continue;
      }
      Node.Entry earlier = entries.put(key.text(), new Node.Entry(key.place(), value));
      if (earlier != null) {
        throw new ScenarioException(
            key.place(),
            "\"%s\" is already set at %s: remove one.".formatted(key.text(), earlier.place()));
      }
    }
    return merged.overlaid(new Node.Mapping(entries, place));
  }
}
