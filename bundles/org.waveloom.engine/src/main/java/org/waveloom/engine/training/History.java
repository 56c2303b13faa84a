package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private final List<double[]> means = new ArrayList<>();

  History(Lesson lesson) {
    this.lesson = lesson;
    terms = lesson.terms();
    stretch = (lesson.steps() + STRETCHES - 1) / STRETCHES;
    sums = new double[terms.size()];
    asExcess = new boolean[terms.size()];
  }

  /** Adds a step, and tells whether it ends a stretch. */
  boolean add(int step, double[] amounts, double[] values) {
    for (int term = 0; term < sums.length; term++) {
      asExcess[term] = Double.isNaN(values[term]);
      sums[term] += asExcess[term] ? amounts[term] : values[term];
    }
    if ((step + 1) % stretch != 0 && step + 1 != lesson.steps()) {
      return false;
    }
    double[] mean = new double[sums.length + 1];
    for (int term = 0; term < sums.length; term++) {
      mean[term] = sums[term] / (step % stretch + 1);
      sums[term] = 0;
    }
    mean[sums.length] = step + 1;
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
    double[] steps = column(sums.length);
    for (int index = 0; index < sums.length && !means.isEmpty(); index++) {
      Term term = terms.get(index);
      Quantity quantity = term.quantity();
      String unit = quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")";
      List<Series> series =
          new ArrayList<>(List.of(Series.of("", Style.LINE, steps, column(index))));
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

  private double[] column(int index) {
    return means.stream().mapToDouble(mean -> mean[index]).toArray();
  }
}
