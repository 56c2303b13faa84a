package org.waveloom.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.result.VariantResult.Target;
import org.waveloom.plot.Pen;

/** The sections that say whether the variants did what was asked: targets and constraints. */
record GoalSections(Page page, Results results) {
  private record Goal(String metric, double at) {}

  private record Outcome(int variant, Target target) {}

  static String value(Limit limit) {
    return (Numerals.measured(limit.value()) + " " + limit.quantity().unit()).strip();
  }

  static String bound(Limit limit) {
    String number = Numerals.brief(limit.limit()) + " " + limit.quantity().unit();
    return (limit.upper() ? "at most " : "at least ") + number.strip();
  }

  void targets() {
    Map<Goal, Map<List<Coordinate>, List<Outcome>>> goals = new LinkedHashMap<>();
    for (int index = 0; index < results.variants().size(); index++) {
      for (Target target : results.variants().get(index).targets()) {
        goals
            .computeIfAbsent(new Goal(target.metric(), target.at()), key -> new LinkedHashMap<>())
            .computeIfAbsent(target.coordinates(), key -> new ArrayList<>())
            .add(new Outcome(index, target));
      }
    }
    if (!goals.isEmpty()) {
      String gain = isComparison() ? " Gain is the first variant’s value minus this one’s." : "";
      page.section(
          "Targets",
          "Where each curve crosses its target." + gain,
          () -> goals.forEach(this::targetTable));
    }
  }

  void constraints() {
    if (results.variants().stream().anyMatch(variant -> !variant.limits().isEmpty())) {
      page.section("Constraints", "Checked on fresh samples after training.", this::limitTable);
    }
  }

  private void targetTable(Goal goal, Map<List<Coordinate>, List<Outcome>> panels) {
    Table table = new Table(page.body());
    results.axes().stream().filter(axis -> !axis.main()).forEach(axis -> table.text(axis.name()));
    String main = results.axes().stream().filter(Axis::main).map(Axis::label).findAny().orElse("");
    table.text("Variant").number(main + " at " + goal.metric() + " " + Numerals.brief(goal.at()));
    table.number("95 % interval");
    if (isComparison()) {
      table.number("Gain");
    }
    panels.forEach(
        (coordinates, outcomes) -> {
          for (int i = 0; i < outcomes.size(); i++) {
            String style = i == 0 ? "key" : "ditto";
            table.row();
            coordinates.forEach(coordinate -> table.text(coordinate.shown(), style));
            outcome(table, outcomes.get(i));
          }
        });
    table.end();
  }

  private void outcome(Table table, Outcome outcome) {
    Target target = outcome.target();
    Estimate estimate = new Estimate(target.value(), target.low(), target.high(), 0);
    table.name(results.variants().get(outcome.variant()).name(), Pen.of(outcome.variant()));
    if (Double.isNaN(target.value())) {
      table.text("not crossed", "number muted").missing();
    } else {
      table.number(Numerals.within(target.value(), estimate));
      String low = Numerals.within(target.low(), estimate);
      table.text(low + " to " + Numerals.within(target.high(), estimate), "number muted");
    }
    if (outcome.variant() > 0 && !Double.isNaN(target.gain())) {
      String sign = target.gain() > 0 ? "+" : "";
      table.text(sign + Numerals.within(target.gain(), estimate), "number key");
    } else if (isComparison()) {
      table.text(outcome.variant() == 0 ? "reference" : "–", "number muted");
    }
  }

  private void limitTable() {
    Table table = new Table(page.body()).text("Model").text("Metric");
    table.number("Limit").number("Value").text("Verdict");
    for (int index = 0; index < results.variants().size(); index++) {
      VariantResult variant = results.variants().get(index);
      for (Limit limit : variant.limits()) {
        table.row().name(limit.model(), Pen.of(index)).text(limit.metric());
        table.number(bound(limit)).number(value(limit));
        table.text(limit.met() ? "met" : "not met", limit.met() ? "good" : "bad");
      }
    }
    table.end();
  }

  private boolean isComparison() {
    return results.variants().size() > 1;
  }
}
