package org.waveloom.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.Loan;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Reading;

/** Checks a variant's loans against the plans of the variants that lend. */
record Borrowing(Variant variant, List<VariantPlan> earlier, Reading reading) {
  private Optional<VariantPlan> lender(Loan loan) {
    return earlier.stream().filter(plan -> plan.variant().name().equals(loan.lender())).findFirst();
  }

  private Stream<VariantPlan> lenders() {
    return variant.loans().stream().flatMap(loan -> lender(loan).stream());
  }

  /** Returns the axes for whose values a lender has a model each. */
  List<String> axes() {
    return lenders()
        .flatMap(plan -> plan.courses().stream().limit(1))
        .flatMap(course -> course.point().values().keySet().stream())
        .toList();
  }

  /** Returns text that changes whenever what is lent does. */
  String fingerprint() {
    return variant.loans().stream()
        .map(
            loan ->
                loan.role() + loan.learn() + lender(loan).map(VariantPlan::fingerprint).orElse(""))
        .collect(Collectors.joining());
  }

  /** Returns the debts of the link at a point, and reports the loans that do not fit it. */
  List<Course.Debt> debts(Point point, LinkSpec link, Model model) {
    List<Course.Debt> debts = new ArrayList<>();
    for (Loan loan : variant.loans()) {
      Optional<Course> course =
          lender(loan).stream()
              .flatMap(plan -> plan.courses().stream())
              .filter(
                  own ->
                      point.on(own.point().values()::containsKey).key().equals(own.point().key()))
              .filter(own -> !sizes(loan, own.weights()).isEmpty())
              .findFirst();
      if (course.isEmpty()) {
        reading
            .problems()
            .add(
                loan.place(),
                "variant \"%s\" trains no %s to take over: name one that does, or the folder of a saved model."
                    .formatted(loan.lender(), loan.role()));
      } else {
        requireFit(
            loan,
            point,
            link,
            sizes(loan, course.get().weights()).equals(sizes(loan, model.all())));
        debts.add(new Course.Debt(loan, course.get()));
      }
    }
    return debts;
  }

  private static Map<String, Integer> sizes(Loan loan, List<Model.Learned> weights) {
    return weights.stream()
        .filter(own -> loan.covers(own.site().role()))
        .collect(Collectors.toMap(Model.Learned::key, own -> own.values().length));
  }

  /** A demapper knows the constellation only through training, so a frozen one needs the same. */
  private void requireFit(Loan loan, Point point, LinkSpec link, boolean sameSizes) {
    LinkSpec theirs = lender(loan).orElseThrow().variant().link(point.variables(), reading);
    List<String> differences = differences(theirs, link, Kind.MODULATION.toString());
    boolean foreign =
        !differences.isEmpty() && !loan.learn() && loan.covers(Kind.DEMAPPER.toString());
    if (!sameSizes || foreign) {
      String slot = loan.role().replaceFirst("\\..*", "");
      String causes =
          Stream.concat(
                  differences.stream(),
                  sameSizes ? Stream.empty() : differences(theirs, link, slot).stream())
              .distinct()
              .collect(Collectors.joining("; "));
      reading
          .problems()
          .add(
              loan.place(),
              "the model of variant \"%s\" does not fit this link (%s): make them agree, or train another model."
                  .formatted(loan.lender(), causes));
    }
  }

  private static List<String> differences(LinkSpec theirs, LinkSpec ours, String slot) {
    Map<String, Object> there = parameters(theirs, slot);
    Map<String, Object> here = parameters(ours, slot);
    return Stream.concat(there.keySet().stream(), here.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(there.get(key), here.get(key)))
        .map(
            key ->
                "%s.%s is %s there, but %s here"
                    .formatted(
                        slot,
                        key,
                        there.getOrDefault(key, "not set"),
                        here.getOrDefault(key, "not set")))
        .toList();
  }

  private static Map<String, Object> parameters(LinkSpec link, String slot) {
    return link.settings().find(slot, BlockSpec.class).map(BlockSpec::resolved).orElse(Map.of());
  }
}
