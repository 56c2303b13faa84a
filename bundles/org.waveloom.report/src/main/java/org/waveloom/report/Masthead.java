package org.waveloom.report;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.plot.Markup;

/** The top of the report: what was run, and all that a reader must know before trusting it. */
record Masthead(Markup html, Results results) {
  void write() {
    html.element("p", "Waveloom report", "class", "brand").element("h1", results.setup().name());
    if (!results.setup().description().isBlank()) {
      html.element("p", results.setup().description(), "class", "description");
    }
    html.open("p", "class", "facts muted");
    facts().forEach(fact -> html.element("span", fact).text(" "));
    html.close();
    if (!results.complete()) {
      String meaning = "It was still going, or was interrupted. These are the results so far.";
      alert("warning", "Incomplete run", List.of(meaning));
    }
    alert("error", "Failed", failures());
    alert("error", "Limits not met", unmetLimits());
    alert("notice", "Notices", results.notices());
  }

  private List<String> facts() {
    List<Point> points = results.variants().stream().flatMap(v -> v.points().stream()).toList();
    List<String> facts = new ArrayList<>();
    facts.add(Numerals.count(results.variants().size(), "variant"));
    facts.add(Numerals.count(points.stream().map(Point::coordinates).distinct().count(), "point"));
    facts.add(Numerals.count(points.stream().mapToLong(Point::frames).sum(), "frame"));
    if (results.trainSeconds() > 0) {
      facts.add("trained in " + Numerals.duration(results.trainSeconds()));
    }
    facts.add("computed in " + Numerals.duration(results.simulateSeconds()));
    facts.add("seed " + results.setup().seed());
    return facts;
  }

  private List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (VariantResult variant : results.variants()) {
      variant.failure().ifPresent(cause -> failures.add(variant.name() + ": " + cause));
    }
    return failures;
  }

  private List<String> unmetLimits() {
    List<String> unmet = new ArrayList<>();
    for (VariantResult variant : results.variants()) {
      for (Limit limit : variant.limits()) {
        if (!limit.met()) {
          String found = limit.metric() + " is " + GoalSections.value(limit);
          unmet.add(limit.model() + ": " + found + ", and should be " + GoalSections.bound(limit));
        }
      }
    }
    return unmet;
  }

  private void alert(String style, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      html.open("aside", "class", style).element("strong", title).open("ul");
      lines.forEach(line -> html.element("li", line));
      html.close().close();
    }
  }
}
