package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.metric.Quantity;

/** The terms of a lesson over its steps, averaged over at most 200 stretches. */
final class History {
  private static final int STRETCHES = 200;

  private final Lesson lesson;
  private final List<Term> terms;
  private final int stretch;
  private final double[] sums;
  private final boolean[] asExcess;

  /** For each stretch: each term's mean, the steps done, and each term's validation or NaN. */
  private final List<double[]> means = new ArrayList<>();

  private final double[] validation;

  History(Lesson lesson) {
    this.lesson = lesson;
    terms = lesson.terms();
    stretch = (lesson.steps() + STRETCHES - 1) / STRETCHES;
    sums = new double[terms.size()];
    asExcess = new boolean[terms.size()];
    validation = new double[terms.size()];
    Arrays.fill(validation, Double.NaN);
  }

  /** Notes what the data that is held out gave, in the step that is added next. */
  void validated(Evaluation.Means held) {
    Arrays.setAll(validation, held::value);
  }

  /** Adds a step, and tells whether it ends a stretch. */
  boolean add(int step, double[] amounts, double[] values, boolean last) {
    for (int term = 0; term < sums.length; term++) {
      asExcess[term] = Double.isNaN(values[term]);
      sums[term] += asExcess[term] ? amounts[term] : values[term];
    }
    if ((step + 1) % stretch != 0 && step + 1 != lesson.steps() && !last) {
      return false;
    }
    double[] mean = new double[2 * sums.length + 1];
    for (int term = 0; term < sums.length; term++) {
      mean[term] = sums[term] / (step % stretch + 1);
      sums[term] = 0;
    }
    mean[sums.length] = step + 1;
    System.arraycopy(validation, 0, mean, sums.length + 1, validation.length);
    Arrays.fill(validation, Double.NaN);
    means.add(mean);
    return true;
  }

  /** Returns the last stretch in words, such as "bmi 4.812, aclr -45.1 dB". */
  String latest() {
    double[] mean = means.get(means.size() - 1);
    List<String> parts = new ArrayList<>();
    for (int term = 0; term < sums.length; term++) {
      String name = terms.get(term).spec().name();
      boolean decibels = terms.get(term).quantity().unit().equals("dB");
      parts.add(
          asExcess[term]
              ? String.format(Locale.ROOT, "%s excess %.3f", name, Math.max(0, mean[term]))
              : String.format(Locale.ROOT, decibels ? "%s %.2f dB" : "%s %.4g", name, mean[term]));
    }
    return String.join(", ", parts);
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    double[] steps = column(means, sums.length);
    for (int index = 0; index < sums.length && !means.isEmpty(); index++) {
      Term term = terms.get(index);
      Quantity quantity = term.quantity();
      String unit = quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")";
      List<Series> series =
          new ArrayList<>(List.of(Series.of("", Style.LINE, steps, column(means, index))));
      validationOf(index).ifPresent(series::add);
      double limit = asExcess[index] ? 0 : term.limit().orElse(Double.NaN);
      if (term.limit().isPresent()) {
        double[] ends = {0, lesson.steps()};
        series.add(Series.of("limit", Style.GUIDE, ends, new double[] {limit, limit}));
      }
      String stage = lesson.title().isEmpty() ? "" : ", " + lesson.title();
      figures.add(
          new Figure(
              "Training: " + term.spec().name() + stage,
              Axis.linear("Step"),
              Axis.linear(asExcess[index] ? "Excess over the limit" : quantity.label() + unit),
              series));
    }
    return figures;
  }

  private Optional<Series> validationOf(int term) {
    int column = sums.length + 1 + term;
    List<double[]> rows = means.stream().filter(mean -> !Double.isNaN(mean[column])).toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Series.of("validation", Style.LINE, column(rows, sums.length), column(rows, column)));
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(mean -> mean[index]).toArray();
  }

  void exchange(Ledger ledger) {
    ledger.numbers(sums);
    ledger.numbers(validation);
    ledger.rows(means);
    for (int term = 0; term < asExcess.length; term++) {
      asExcess[term] = ledger.flag(asExcess[term]);
    }
  }
}
