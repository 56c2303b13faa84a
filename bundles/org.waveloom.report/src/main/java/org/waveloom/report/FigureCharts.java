package org.waveloom.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.plot.Chart;
import org.waveloom.plot.Curve;
import org.waveloom.plot.Curve.Kind;
import org.waveloom.plot.Pen;
import org.waveloom.plot.PlaneChart;

/** The charts of the variants' figures, grouped by title. */
final class FigureCharts {
  private record Heading(String title, Figure.Axis x, Figure.Axis y, boolean plane) {}

  private record Owned(int variant, Figure figure) {}

  private final List<String> variants;
  private final Map<Heading, List<Owned>> groups = new LinkedHashMap<>();

  FigureCharts(Map<String, List<Figure>> figures, Predicate<Figure> wanted) {
    variants = List.copyOf(figures.keySet());
    for (int index = 0; index < variants.size(); index++) {
      for (Figure figure :
          figures.getOrDefault(variants.get(index), List.of()).stream().filter(wanted).toList()) {
        Heading heading =
            new Heading(figure.title(), figure.x(), figure.y(), PlaneChart.suits(figure));
        groups.computeIfAbsent(heading, key -> new ArrayList<>()).add(new Owned(index, figure));
      }
    }
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  /** Returns every chart, those of the complex plane first. */
  List<Plot> all() {
    return Stream.of(planes(true), planes(false), overlaid()).flatMap(List::stream).toList();
  }

  /** Returns one chart for each title, with the curves of all variants. */
  List<Plot> overlaid() {
    List<Plot> plots = new ArrayList<>();
    groups.forEach(
        (heading, figures) -> {
          if (!heading.plane()) {
            Chart chart =
                new Chart(
                    heading.title(), "", heading.x(), heading.y(), curves(figures), List.of());
            plots.add(new Plot(heading.title(), chart.svg()));
          }
        });
    return plots;
  }

  /** Returns one chart for each distinct figure of the complex plane, with or without a cloud. */
  List<Plot> planes(boolean clouds) {
    List<Plot> plots = new ArrayList<>();
    groups.forEach(
        (heading, figures) -> {
          List<Owned> rest = new ArrayList<>(heading.plane() ? figures : List.of());
          while (!rest.isEmpty()) {
            Figure next = rest.get(0).figure();
            List<Owned> alike = rest.stream().filter(each -> same(each.figure(), next)).toList();
            PlaneChart chart = plane(alike);
            if (chart.isCloud() == clouds) {
              plots.add(new Plot(next.title() + " " + owner(alike.get(0)), chart.svg()));
            }
            rest.removeAll(alike);
          }
        });
    return plots;
  }

  private PlaneChart plane(List<Owned> alike) {
    Owned first = alike.get(0);
    String owners = String.join(", ", alike.stream().map(this::owner).distinct().toList());
    return new PlaneChart(first.figure(), owners, Pen.of(first.variant()));
  }

  /** With one variant the colours are free to tell its series apart; otherwise dashes do. */
  private List<Curve> curves(List<Owned> figures) {
    Overlay overlay = new Overlay();
    int[] lines = new int[variants.size()];
    for (Owned owned : figures) {
      for (Series series : owned.figure().series()) {
        Kind kind = series.style() == Style.GUIDE ? Kind.GUIDE : Kind.LINE;
        int rank = kind == Kind.LINE ? lines[owned.variant()]++ : 0;
        Pen pen = variants.size() == 1 ? Pen.of(rank) : new Pen(owned.variant(), rank);
        overlay.add(owner(owned), Curve.of(series.name(), pen, kind, series.x(), series.y()));
      }
    }
    return overlay.curves();
  }

  private String owner(Owned owned) {
    return variants.size() == 1 ? "" : variants.get(owned.variant());
  }

  private static boolean same(Figure one, Figure other) {
    return one.series().size() == other.series().size()
        && IntStream.range(0, one.series().size())
            .allMatch(i -> same(one.series().get(i), other.series().get(i)));
  }

  private static boolean same(Series one, Series other) {
    return one.style() == other.style()
        && one.name().equals(other.name())
        && Arrays.equals(one.x(), other.x())
        && Arrays.equals(one.y(), other.y())
        && Arrays.equals(one.weights(), other.weights());
  }
}
