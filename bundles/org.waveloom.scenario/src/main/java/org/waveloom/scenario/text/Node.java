package org.waveloom.scenario.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A value in a scenario, not yet interpreted. */
public sealed interface Node {
  /** Returns where it was written. */
  Place place();

  /** Tells whether it is blank, {@code null} or {@code none}, which all leave a setting out. */
  default boolean isNone() {
    return this instanceof Scalar scalar
        && !scalar.quoted()
        && Set.of("", "~", "null", "Null", "NULL", "none", "None", "NONE").contains(scalar.text());
  }

  /** Returns the items of a list; anything else stands for a list of itself. */
  default List<Node> asList() {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    return isNone() ? List.of() : List.of(this);
  }

  /** Returns a block as a mapping; a bare name is short for a block of that type. */
  default Mapping asBlock() {
    return this instanceof Mapping mapping ? mapping : Mapping.empty(place()).with("type", this);
  }

  /** Text, a number or a flag. */
  record Scalar(String text, boolean quoted, Place place) implements Node {
    /** Returns unquoted text. */
    public static Scalar of(String text, Place place) {
      return new Scalar(text, false, place);
    }
  }

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** A value with the place of its key. */
  record Entry(Place place, Node value) {}

  /** Values by key, in the order written. */
  record Mapping(Map<String, Entry> entries, Place place) implements Node {
    /** Copies the entries. */
    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** Returns a mapping without entries. */
    public static Mapping empty(Place place) {
      return new Mapping(Map.of(), place);
    }

    /** Returns the value of a key, unless it is missing or none. */
    public Optional<Node> get(String key) {
      return Optional.ofNullable(entries.get(key)).map(Entry::value).filter(node -> !node.isNone());
    }

    /** Returns the value of a key, if it is a mapping. */
    public Optional<Mapping> section(String key) {
      return get(key).filter(Mapping.class::isInstance).map(Mapping.class::cast);
    }

    /** Returns where a key was written, or else where this mapping was. */
    public Place placeOf(String key) {
      Entry entry = entries.get(key);
      return entry == null ? place : entry.place();
    }

    /** Returns this mapping with a key set. */
    public Mapping with(String key, Node value) {
      return overlaid(new Mapping(Map.of(key, new Entry(value.place(), value)), place));
    }

    /** Returns this mapping with another's entries in place of its own. */
    public Mapping overlaid(Mapping other) {
      Map<String, Entry> merged = new LinkedHashMap<>(entries);
      merged.putAll(other.entries);
      return new Mapping(merged, place);
    }

    /** Returns this mapping without some keys. */
    public Mapping without(Set<String> keys) {
      Map<String, Entry> rest = new LinkedHashMap<>(entries);
      rest.keySet().removeAll(keys);
      return new Mapping(rest, place);
    }
  }
}
