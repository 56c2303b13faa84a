package org.waveloom.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;

/**
 * What a user says about a file that could be read in more than one way. Messages name each hint as
 * the built-in plugins' parameters do, and a reader refuses a hint that would have no effect.
 */
public final class Hints {
  /** No hint at all. */
  public static final Hints NONE = new Hints(Map.of());

  /** Describes {@link #decimal} as a parameter. */
  public static final String DECIMAL_DOC =
      "The file's decimal mark, where its numbers do not show it; the other mark groups thousands.";

  /** Describes {@link #skip} as a parameter. */
  public static final String SKIP_DOC = "The lines at the top of the file that are not read.";

  /** Describes {@link #variable} as a parameter. */
  public static final String VARIABLE_DOC =
      "The variable to read, where a .mat or .npz file has several that could be meant.";

  /** A decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }

  private final Map<String, Object> given;

  private Hints(Map<String, Object> given) {
    this.given = given;
  }

  /** Names the decimal mark. The other mark then separates thousands. */
  public Hints decimal(Optional<Decimal> mark) {
    return with("decimal", mark);
  }

  /** Leaves out so many lines at the top of a text. */
  public Hints skip(Optional<Integer> lines) {
    return with("skip", lines);
  }

  /** Names the variable to read in a MAT-file or an .npz file. */
  public Hints variable(Optional<String> name) {
    return with("variable", name);
  }

  /** Chooses the column of taps or of levels, from 1. */
  public Hints column(Optional<Integer> column) {
    return with("column", column);
  }

  /** Chooses the two columns of real and imaginary parts, from 1. */
  public Hints columns(Optional<List<Integer>> columns) {
    if (columns.filter(pair -> pair.size() != 2 || Set.copyOf(pair).size() != 2).isPresent()) {
      throw SetupException.at("columns", "columns are those of I and Q: name two, as in [2, 3]");
    }
    return with("columns", columns.map(List::copyOf));
  }

  /** Names a second file, whose labels replace any that the constellation's own file has. */
  public Hints labels(Optional<Path> file) {
    return with("labels", file);
  }

  /** Names the variable that holds the labels. */
  public Hints labelsVariable(Optional<String> name) {
    return with("labels-variable", name);
  }

  /** Takes the distinct points of a stream of symbols for the constellation. */
  public Hints distinct(boolean distinct) {
    return with("distinct", Optional.of(true).filter(unused -> distinct));
  }

  /** Chooses among the traces that follow each other in an analyser's export, from 1. */
  public Hints trace(Optional<Integer> trace) {
    return with("trace", trace);
  }

  /** Gives the unit of offsets that state none, such as kHz. */
  public Hints offsetUnit(Optional<String> unit) {
    if (unit.filter(symbol -> !symbol.matches("(?i)[kmg]?hz")).isPresent()) {
      throw SetupException.at("offset-unit", "offset-unit must be Hz, kHz, MHz or GHz");
    }
    return with("offset-unit", unit);
  }

  private Hints with(String name, Optional<?> value) {
    Map<String, Object> changed = new TreeMap<>(given);
    changed.remove(name);
    value.ifPresent(present -> changed.put(name, present));
    return new Hints(changed);
  }

  <T> Optional<T> get(String name, Class<T> type) {
    return Optional.ofNullable(given.get(name)).map(type::cast);
  }

  boolean has(String name) {
    return given.containsKey(name);
  }

  /** Returns the columns of real and imaginary parts, counted from 0. */
  Optional<int[]> parts() {
    return Optional.ofNullable((List<?>) given.get("columns"))
        .map(pair -> pair.stream().mapToInt(column -> (Integer) column - 1).toArray());
  }

  /** Refuses the first of some hints that is given. */
  void refuse(String reason, String... names) {
    for (String name : names) {
      if (has(name)) {
        throw SetupException.at(
            name, name + " would have no effect: " + reason + ", so leave it out");
      }
    }
  }

  /** Refuses every hint but these. */
  void allow(String reason, String... names) {
    Set<String> others = new TreeSet<>(given.keySet());
    List.of(names).forEach(others::remove);
    refuse(reason, others.toArray(String[]::new));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hints hints && given.equals(hints.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }
}
