package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/**
 * The traces of an analyser's export that holds several tables, each under its own heading. Lists
 * of spurs, markers and the like are no traces.
 */
final class Traces {
  private static final int LISTED = 8;
  private static final String LISTS =
      "spur(s|ious)?|spot.?noise|markers?|peaks?|decade|allan.?(var|dev)\\w*|jitter|limits?"
          + "|(integrated|residual).?(noise|measurements?)|am.?noise";
  private static final Pattern HEADING =
      Pattern.compile(
          "\\W*+(trace|window|values|data|offset|freq|phase.?noise|" + LISTS + ")",
          CASE_INSENSITIVE);
  private static final Pattern LIST_TITLE =
      Pattern.compile(
          "\\W*+(window\\W++\\d++\\W++)?(" + LISTS + ")(.?(list|table|data|results?))?\\W*+",
          CASE_INSENSITIVE);
  private static final Pattern TRACE_TITLE =
      Pattern.compile(
          "\\W*+(window\\W++\\d++\\W++)?(phase.?noise|noise.?spectrum)\\W*+", CASE_INSENSITIVE);

  private record Part(List<Row> heading, List<Row> data) {
    /** The nearest title counts. A carrier's frequency and power may also stand as a table. */
    boolean isTrace() {
      boolean trace = true;
      for (Row row : heading) {
        trace =
            TRACE_TITLE.matcher(row.text()).matches()
                || (trace && !LIST_TITLE.matcher(row.text()).matches());
      }
      boolean settings =
          data.size() == 1
              && !heading.isEmpty()
              && heading.get(heading.size() - 1).text().matches("(?i)\\W*+carrier\\D*+");
      return trace && !settings && !data.isEmpty();
    }
  }

  private final Sheet sheet;
  private final List<Part> parts = new ArrayList<>();

  Traces(Sheet sheet) {
    this.sheet = sheet;
    Part part = begin();
    List<Row> between = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (row.numberColumns().cardinality() < 2 || !row.startsWithNumber()) {
        between.add(row);
        continue;
      }
      int heading = part.data().isEmpty() ? 0 : firstHeading(between);
      part.data().addAll(between.subList(0, heading));
      if (heading < between.size() && !part.data().isEmpty()) {
        part = begin();
      }
      part.heading().addAll(between.subList(heading, between.size()));
      part.data().add(row);
      between.clear();
    }
    part.data().addAll(between.subList(0, part.data().isEmpty() ? 0 : firstHeading(between)));
  }

  private Part begin() {
    Part part = new Part(new ArrayList<>(), new ArrayList<>());
    parts.add(part);
    return part;
  }

  /** What comes before a heading stays in the table above, so that damage there is noticed. */
  private static int firstHeading(List<Row> rows) {
    return (int) rows.stream().takeWhile(row -> !HEADING.matcher(row.text()).lookingAt()).count();
  }

  /** Tells whether headings divide the numbers. */
  boolean areSeveralTables() {
    return parts.size() > 1;
  }

  /** Returns the only trace, or the one that the user names, below the settings of the file. */
  Sheet chosen() {
    List<Part> traces = parts.stream().filter(Part::isTrace).toList();
    Optional<Integer> named = sheet.hints().get("trace", Integer.class);
    int number = named.orElse(1);
    if (traces.isEmpty()) {
      throw SetupException.in(sheet.file(), "there is no trace of phase noise here: export one");
    }
    if (number < 1 || number > traces.size() || (named.isEmpty() && traces.size() > 1)) {
      String list =
          IntStream.range(0, Math.min(LISTED, traces.size()))
              .mapToObj(i -> (i + 1) + " (from line " + traces.get(i).data().get(0).line() + ")")
              .collect(joining(" or "));
      throw SetupException.in(
          sheet.file(),
          (traces.size() == 1 ? "there is one trace" : "there are " + traces.size() + " traces")
              + ": set trace to "
              + list);
    }
    Part trace = traces.get(number - 1);
    Set<Row> rows = new LinkedHashSet<>(parts.get(0).heading());
    rows.addAll(trace.heading());
    rows.addAll(trace.data());
    return sheet.with(List.copyOf(rows));
  }
}
