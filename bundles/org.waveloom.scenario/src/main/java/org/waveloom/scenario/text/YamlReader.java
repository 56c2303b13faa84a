package org.waveloom.scenario.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML into nodes that know their lines. Aliases and merge keys are expanded. */
public final class YamlReader {
  /** The length of the longest document. */
  public static final int MOST_CHARACTERS = 3 << 20;

  private static final int MOST_NODES = 200_000;
  private static final int MOST_ALIASES = 1000;
  private static final int LONGEST_NUMBER = 200;
  private static final int LONGEST_VALUE = 100_000;
  private static final Pattern CURLY_QUOTES = Pattern.compile("[“„]([^“”„]*+)[”“]|‘([^‘’]*+)’");
  private static final int MOST_DEPTH = 40;

  private final IntFunction<Place> places;
  private final int[] source;
  private int nodesWritten;
  private int depthWritten;
  private int nodes;
  private long characters;

  private YamlReader(String text, IntFunction<Place> places) {
    this.source = text.codePoints().toArray();
    this.places = places;
  }

  /**
   * Reads one document.
   *
   * @param places gives the place of a line, counted from 1
   * @throws ScenarioException if it is not YAML
   */
  public static Node read(String text, IntFunction<Place> places) {
    if (text.length() > MOST_CHARACTERS) {
      throw new ScenarioException(
          places.apply(1), "a scenario may have 3 MiB of text: is it the right file?");
    }
    // Text pasted from a web page has no-break spaces.
    String plain = text.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "");
    YamlReader reader = new YamlReader(plain, places);
    // The library copies all that it holds whenever it fills its buffer.
    LoadSettings settings =
        LoadSettings.builder()
            .setMaxAliasesForCollections(MOST_ALIASES)
            .setBufferSize(plain.length() + 2)
            .build();
    try {
      ParserImpl parser = new ParserImpl(settings, new StreamReader(settings, plain));
      return new Composer(settings, new BoundedParser(parser, reader::count))
          .getSingleNode()
          .map(root -> reader.convert(root, 0))
          .orElseGet(() -> Node.Scalar.of("", places.apply(1)));
    } catch (MarkedYamlEngineException malformed) {
      throw new ScenarioException(reader.place(malformed.getProblemMark()), explain(malformed));
    } catch (YamlEngineException malformed) {
      String cause = String.valueOf(malformed.getMessage());
      throw new ScenarioException(
          places.apply(1),
          cause.contains("aliases")
              ? "there are more than " + MOST_ALIASES + " aliases: use variables, or fewer."
              : "this is not YAML: " + cause);
    } catch (IllegalArgumentException badEscape) {
      // The library does not check an escape's digits before it converts them.
      throw new ScenarioException(
          places.apply(1),
          "a backslash within double quotes starts an escape: use single quotes, or /.");
    } catch (StackOverflowError nested) {
      throw tooDeep(places.apply(1));
    }
  }

  private void count(Event event) {
    switch (event.getEventId()) {
      case MappingStart, SequenceStart -> {
        nodesWritten++;
        depthWritten++;
      }
      case MappingEnd, SequenceEnd -> depthWritten--;
      default -> nodesWritten++;
    }
    if (depthWritten > MOST_DEPTH + 1) {
      throw tooDeep(place(event.getStartMark()));
    }
    if (nodesWritten > MOST_NODES) {
      throw tooMany(place(event.getStartMark()));
    }
  }

  private static ScenarioException tooMany(Place place) {
    return new ScenarioException(
        place, "there are more than " + MOST_NODES + " values: use fewer aliases, or a file.");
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
      throw tooMany(place);
    }
    if (node instanceof SequenceNode sequence) {
      return convert(sequence, place, depth);
    }
    if (node instanceof MappingNode mapping) {
      return convert(mapping, place, depth);
    }
    return convert((ScalarNode) node, place);
  }

  /** A word processor's quotes around a whole value are quotes too. */
  private Node convert(ScalarNode scalar, Place place) {
    String text = scalar.getValue();
    characters += text.length();
    if (text.length() > LONGEST_VALUE || characters > MOST_CHARACTERS) {
      throw new ScenarioException(
          place,
          "a value may have "
              + LONGEST_VALUE
              + " characters, and all together 3 MiB: is it the right file?");
    }
    return scalar.isPlain() && CURLY_QUOTES.matcher(text).matches()
        ? new Node.Scalar(text.substring(1, text.length() - 1), true, place)
        : new Node.Scalar(text, !scalar.isPlain(), place);
  }

  private Node convert(SequenceNode sequence, Place place, int depth) {
    List<Node> items = new ArrayList<>();
    sequence.getValue().forEach(item -> items.add(convert(item, depth + 1)));
    boolean flat =
        sequence.getValue().stream()
            .allMatch(item -> item instanceof ScalarNode scalar && scalar.isPlain());
    if (flat && source[start(sequence)] == '[') {
      Optional<List<String>> numbers =
          DecimalCommas.items(text(start(sequence) + 1, end(sequence) - 1), place);
      if (numbers.isPresent()) {
        items.clear();
        numbers
            .get()
            .forEach(number -> items.add(Node.Scalar.of(number, place(sequence.getStartMark()))));
      }
    }
    return new Node.Sequence(List.copyOf(items), place);
  }

  /** Joins the 0 and the 3 of {roll-off: 0,3}, where YAML sees a key 3 that has no value. */
  private List<NodeTuple> rejoined(List<NodeTuple> written) {
    List<NodeTuple> tuples = new ArrayList<>();
    for (NodeTuple tuple : written) {
      int last = tuples.size() - 1;
      if (last >= 0
          && tuples.get(last).getValueNode() instanceof ScalarNode whole
          && tuple.getKeyNode() instanceof ScalarNode fraction
          && start(fraction) == end(whole) + 1
          && end(whole) > 0
          && end(tuple.getValueNode()) == start(tuple.getValueNode())
          && whole.getValue().length() < LONGEST_NUMBER
          && start(fraction) < source.length
          && text(end(whole) - 1, start(fraction) + 1).matches("\\d,\\d")) {
        ScalarNode number =
            new ScalarNode(
                whole.getTag(),
                true,
                whole.getValue() + "," + fraction.getValue(),
                whole.getScalarStyle(),
                whole.getStartMark(),
                fraction.getEndMark());
        tuples.set(last, new NodeTuple(tuples.get(last).getKeyNode(), number));
      } else {
        tuples.add(tuple);
      }
    }
    return tuples;
  }

  private String text(int from, int to) {
    return new String(source, from, Math.max(0, to - from));
  }

  private static int start(org.snakeyaml.engine.v2.nodes.Node node) {
    return node.getStartMark().map(Mark::getIndex).orElse(0);
  }

  private static int end(org.snakeyaml.engine.v2.nodes.Node node) {
    return node.getEndMark().map(Mark::getIndex).orElse(0);
  }

  private Node convert(MappingNode mapping, Place place, int depth) {
    Map<String, Node.Entry> merged = new LinkedHashMap<>();
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : rejoined(mapping.getValue())) {
      Node written = convert(tuple.getKeyNode(), depth + 1);
      if (!(written instanceof Node.Scalar key)) {
        throw new ScenarioException(written.place(), "a key must be a name, as in type: awgn.");
      }
      Node value = convert(tuple.getValueNode(), depth + 1);
      if (key.text().equals("<<") && value instanceof Node.Mapping inherited) {
        merged.putAll(inherited.entries());
        continue;
      }
      Node.Entry earlier = entries.put(key.text(), new Node.Entry(key.place(), value));
      if (earlier != null) {
        throw new ScenarioException(
            key.place(),
            "\"%s\" is already set at %s: remove one.".formatted(key.text(), earlier.place()));
      }
    }
    merged.putAll(entries);
    return new Node.Mapping(merged, place);
  }
}
