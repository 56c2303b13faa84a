package org.waveloom.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.plot.Curve.Kind;
import org.waveloom.plot.Drawing.Place;

class ChartTest {
  /** Two lengths, each rounded to a tenth of a pixel. */
  private static final double ROUNDING = 0.21;

  @ParameterizedTest
  @CsvSource({
    "false, -1, 1, −1.0 −0.8 −0.6 −0.4 −0.2 0 0.2 0.4 0.6 0.8 1.0",
    "false, 0, 2.5e9, 0 0.5G 1.0G 1.5G 2.0G 2.5G",
    "false, 0, 3e-5, 0 0.5×10^−5 1.0×10^−5 1.5×10^−5 2.0×10^−5 2.5×10^−5 3.0×10^−5",
    "true, -3, 0, 10^−3 10^−2 10^−1 10^0",
    "true, -40, 0, 10^−40 10^−36 10^−32 10^−28 10^−24 10^−20 10^−16 10^−12 10^−8 10^−4 10^0"
  })
  void ticksAreRoundNumbers(boolean logarithmic, double start, double end, String labels) {
    assertEquals(
        List.of(labels.split(" ", -1)),
        new Scale(logarithmic, start, end, 300, 0)
            .ticks().stream()
                .filter(tick -> !tick.isMinor())
                .map(tick -> tick.text() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
                .toList());
  }

  @Test
  void aDecadeHasEightMinorTicks() {
    assertEquals(
        3 * 8, new Scale(true, -3, 0, 300, 0).ticks().stream().filter(Tick::isMinor).count());
  }

  @Test
  void anUpperBoundIsAnArrowAtTheHighEndAndOffTheCurve() {
    Curve curve =
        new Curve(
            "a",
            Pen.of(0),
            Kind.ESTIMATES,
            new double[] {0, 1, 2},
            new double[] {1e-1, 1e-2, 0},
            new double[] {0.09, 0.009, 0},
            new double[] {0.11, 0.011, 1e-4});
    Drawing drawing = draw(true, curve);
    List<Place> line = drawing.line();
    assertEquals(2, line.size());
    double decade = line.get(1).y() - line.get(0).y();
    Place arrow = drawing.path("class", "bounds").get(0);
    assertEquals(line.get(1).y() + 2 * decade, arrow.y(), 2 * ROUNDING);
  }

  @Test
  void thinningKeepsASpike() {
    double[] y = new double[1_000_000];
    y[654_321] = 1;
    List<Place> line = draw(false, line("a", y)).line();
    assertTrue(line.size() < 4 * Sheet.WIDTH);
    assertEquals(1, line.stream().filter(place -> place.y() < line.get(0).y() - 100).count());
  }

  @Test
  void theoryDoesNotWidenTheAxis() {
    Curve theory =
        Curve.of("", Pen.NEUTRAL, Kind.THEORY, new double[] {0, 1}, new double[] {0.5, 1e-30});
    Curve measured = line("", 0.5, 0.002);
    assertEquals(draw(true, measured).texts(), draw(true, measured, theory).texts());
  }

  @Test
  void anyNumbersGiveADrawingWithFiniteCoordinates() {
    double[] odd = {Double.NaN, 1 / 0.0, -1e308, 1e299, -1e299, 1e-299, 4.9e-324, 0, 1, 1 + 1e-9};
    for (double one : odd) {
      for (double other : odd) {
        double[] both = {one, other};
        Curve curve = new Curve("a", Pen.of(0), Kind.ESTIMATES, both, both, both, both);
        for (Axis axis : List.of(Axis.linear("x"), Axis.log("x"))) {
          DotChart.Row row = new DotChart.Row("a", Pen.of(0), one, -other, other);
          Series points = new Series("", Style.CONSTELLATION, both, both, both);
          String svg =
              new Chart("", "", axis, axis, List.of(curve), List.of()).svg()
                  + new DotChart("", "", axis, List.of(row)).svg()
                  + new PlaneChart(Figure.of("", axis, axis, points), "", Pen.of(0)).svg();
          assertFalse(svg.matches("(?s).*(NaN|Infinity|\\d{16}).*"), one + " and " + other);
        }
      }
    }
  }

  @Test
  void aChartWithoutDataSaysSo() {
    assertTrue(draw(true, line("a"), line("b", 0, Double.NaN)).texts().contains("Nothing to show"));
  }

  @Test
  void namesStayTextAndWellFormed() {
    Drawing drawing = draw(false, line("</text><b a=\"&\">\u0000\ud800", 1, 2));
    assertTrue(drawing.texts().contains("</text><b a=\"&\">\ufffd\ufffd"));
    assertEquals(List.of(), drawing.elements("b"));
  }

  @Test
  void aLegendOfManyLongNamesStaysOnTheSheet() {
    Drawing drawing =
        draw(
            false,
            IntStream.range(0, 20)
                .mapToObj(i -> line("long-name-".repeat(i) + i, i, i + 1))
                .toArray(Curve[]::new));
    Element sheet = drawing.document().getDocumentElement();
    for (Element text : drawing.elements("text")) {
      if (text.getTextContent().contains("name")) {
        double width = Lettering.width(text.getTextContent(), Sheet.FONT);
        assertTrue(Drawing.number(text, "x") + width <= Drawing.number(sheet, "width"));
        assertTrue(Drawing.number(text, "y") < Drawing.number(sheet, "height"));
      }
    }
  }

  @Test
  void thirtyTwoPensDifferWithoutTheirMarkers() {
    assertEquals(
        32,
        IntStream.range(0, 32)
            .mapToObj(Pen::of)
            .map(
                pen ->
                    Drawing.of(pen.swatch()).elements("g").get(0).getAttribute("color")
                        + pen.dashes())
            .distinct()
            .count());
  }

  @Test
  void aConstellationHasEqualScalesLabelsAndAreasByProbability() {
    Drawing drawing =
        plane(new double[] {0, 2, 0, -1}, new double[] {0, 0, 1, 0}, new double[] {4, 1, 1, 2});
    List<Element> dots = drawing.elements("circle");
    double across = Drawing.number(dots.get(1), "cx") - Drawing.number(dots.get(0), "cx");
    double up = Drawing.number(dots.get(0), "cy") - Drawing.number(dots.get(2), "cy");
    assertEquals(across / 2, up, ROUNDING);
    assertEquals(2 * Drawing.number(dots.get(1), "r"), Drawing.number(dots.get(0), "r"), ROUNDING);
    assertTrue(drawing.texts().containsAll(List.of("00", "01", "10", "11")));
  }

  @Test
  void crowdedPointsHaveNoLabels() {
    double[] along = IntStream.range(0, 64).asDoubleStream().toArray();
    Drawing drawing = plane(along, new double[64], new double[0]);
    assertEquals(64, drawing.elements("circle").size());
    assertTrue(drawing.texts().stream().noneMatch(text -> text.matches("[01]{6}")));
  }

  private static Drawing plane(double[] re, double[] im, double[] weights) {
    Series points = new Series("", Style.CONSTELLATION, re, im, weights);
    Figure figure = Figure.of("Points", Axis.linear("I"), Axis.linear("Q"), points);
    return Drawing.of(new PlaneChart(figure, "", Pen.of(0)).svg());
  }

  private static Curve line(String name, double... y) {
    double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
    return Curve.of(name, Pen.of(0), Kind.LINE, x, y);
  }

  private static Drawing draw(boolean logarithmic, Curve... curves) {
    Axis y = new Axis("y", logarithmic);
    return Drawing.of(new Chart("", "", Axis.linear("x"), y, List.of(curves), List.of()).svg());
  }
}
