package org.waveloom.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.report.Runs.about;
import static org.waveloom.report.Runs.curve;
import static org.waveloom.report.Runs.point;
import static org.waveloom.report.Runs.reading;
import static org.waveloom.report.Runs.run;
import static org.waveloom.report.Runs.variant;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Target;

class ReportTest {
  private static final Pattern FIGURE = Pattern.compile("<figure>.*?</figure>");

  @Test
  void whatWentWrongStandsInTheHeader() throws IOException {
    String header = between(Report.of(SampleRuns.comparison()), "<header>", "</header>");
    assertTrue(header.contains("Incomplete run"));
    assertTrue(header.contains("tikhonov: demapper tikhonov gave NaN"));
    assertTrue(header.contains("learned#2: aclr is −44.37 dB, and should be at most −45 dB"));
    assertTrue(header.contains("oscillator.csv ends"));
    assertFalse(Report.of(SampleRuns.textbook()).contains("<aside"));
  }

  @Test
  void aSwappedPluginIsComparedWithItsOlderVersionAndTheFirstVariant() throws IOException {
    String section =
        between(Report.of(SampleRuns.comparison()), "id=\"differences\"", "</section>");
    assertTrue(section.contains("learned#2 − learned<"));
    assertTrue(section.contains("learned#2 − qam-awgn<"));
  }

  @Test
  void designsThatPayDifferentlyGetAChartOfGainAgainstPrice() throws IOException {
    VariantResult reference = design("rrc", 6.2, 0);
    String html = Report.of(run(List.of(), reference, design("bell", 4.3, 1)));
    String chart = charts(html, "Gain in papr against loss").get(0);
    assertTrue(chart.contains("Gain over rrc (dB)") && chart.contains("SNR loss (dB)"));
    double highestTick =
        Pattern.compile(">([0-9.]+)<")
            .matcher(chart)
            .results()
            .mapToDouble(tick -> Double.parseDouble(tick.group(1)))
            .max()
            .orElseThrow();
    assertEquals(2, highestTick, "the axis ends at the round number above a gain of 1.9");
    assertFalse(Report.of(run(List.of(), reference, design("free", 5.7, 0))).contains("Trade-off"));
  }

  private static VariantResult design(String name, double papr, double loss) {
    return variant(
        name,
        List.of(
            point(
                List.of(),
                reading("papr", Runs.PAPR, about(papr, 0.02)),
                reading("loss", Quantity.cost("SNR loss", "dB"), about(loss, 0)))));
  }

  @Test
  void identicalFiguresAreDrawnOnceAndNamedAfterAll() throws IOException {
    String html = Report.of(SampleRuns.comparison());
    assertEquals(3, charts(html, "Constellation").size());
    String spectrum = charts(html, "Transmit spectrum").get(0);
    assertTrue(spectrum.contains(">learned, learned#2<"));
    assertEquals(1, occurrences(spectrum, ">mask<"));
    assertEquals(1, charts(between(html, "id=\"training\"", "</section>"), "").size());
  }

  @Test
  void theoryIsDrawnOnceInTheChartOfItsErrorRate() throws IOException {
    List<String> charts = charts(Report.of(SampleRuns.textbook()), "");
    assertEquals(1, charts.size());
    assertEquals(1, occurrences(charts.get(0), "theory<"));
  }

  @Test
  void fewCurvesShareAChartAndManyGetOneForEachPanel() throws IOException {
    assertEquals(1, charts(Report.of(SampleRuns.linewidths(2, 17, 20)), "").size());
    assertEquals(2, charts(Report.of(SampleRuns.linewidths(14, 17, 20)), "").size());
  }

  @Test
  void onlyAnAxisThatSpansDecadesIsLogarithmic() throws IOException {
    assertTrue(Report.of(SampleRuns.linewidths(1, 17)).contains(">10<tspan"));
    List<Point> points = curve("bmi", Runs.BMI, 0, 1, 2, 3).subList(1, 3);
    Axis even = Runs.axis("spans", "spans", true, 1, 2, 15, 30, 45);
    assertFalse(Report.of(run(List.of(even), variant("a", points))).contains(">10<tspan"));
  }

  @ParameterizedTest
  @CsvSource({"7.0, 0, 0", "7.05, 0.04, 0", "7.05, 0.001, 1", "7.05, Infinity, 1", "9, 3, 1"})
  void aMetricHasAChartUnlessItIsFlat(double last, double halfWidth, int charts)
      throws IOException {
    VariantResult variant = variant("a", curve("papr", Runs.PAPR, halfWidth, 7, 7, last));
    String html = Report.of(run(List.of(Runs.ebn0(0, 1, 2)), variant));
    assertEquals(charts, charts(html, "").size());
    assertEquals(charts == 0, html.contains("Constant along"));
  }

  @Test
  void aRunWithoutAnAxisIsATableInWhichNoErrorsIsABound() throws IOException {
    Point point = point(List.of(), reading("ber", Runs.BER, Runs.rate(1e-9, 1000)));
    String html = Report.of(run(List.of(), variant("a", List.of(point))));
    assertEquals(List.of(), charts(html, ""));
    assertTrue(between(html, "id=\"results\"", "</section>").contains("&lt; 3.00e−3"));
  }

  @Test
  void aRunThatHasJustStartedHasAReport() throws IOException {
    String html = Report.of(run(List.of(Runs.ebn0(0, 1)), variant("a", List.of())));
    assertTrue(html.contains("No point has been measured."));
  }

  @ParameterizedTest
  @CsvSource({
    "10.1634, 0.045, 10.16",
    "10.1634, 0.012, 10.163",
    "-45.1, 0, −45.10",
    "1234, 400, 1200",
    "0.0003, 0.05, 0",
    "2.5, 1e-12, 2.50000"
  })
  void digitsFollowTheInterval(double value, double halfWidth, String text) {
    assertEquals(text, Numerals.within(value, about(value, halfWidth)));
  }

  @Test
  void theLocaleChangesNothing() throws IOException {
    Results results = SampleRuns.comparison();
    String usual = Report.of(results) + new CsvTables(results).estimates();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertEquals(usual, Report.of(results) + new CsvTables(results).estimates());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void usersTextStaysTextEverywhere() throws IOException {
    String text = "../\"><x>";
    Quantity quantity = Quantity.cost(text, text);
    Figure.Axis label = Figure.Axis.linear(text);
    double[] numbers = {1, 2};
    List<Results.Coordinate> values = List.of(Runs.named(text), Runs.named("other"));
    VariantResult variant =
        new VariantResult(
            text,
            Map.of(text, text),
            List.of(point(values.subList(0, 1), reading(text, quantity, about(1, 1)))),
            List.of(new Target(List.of(), text, 1, 1, 1, 1, 1)),
            List.of(
                Figure.of(text, label, label, Series.of(text, Style.LINE, numbers, numbers)),
                Figure.of(text, label, label, Series.of(text, Style.CLOUD, numbers, numbers))),
            List.of(new Limit(text, text, quantity, true, 1, 2, false)),
            Optional.of(text));
    String html =
        Report.of(
            new Results(
                Runs.setup(text, text),
                List.of(new Axis(text, text, values, true)),
                List.of(variant("first", List.of()), variant),
                List.of(text),
                true,
                1,
                1));
    assertEquals(3, charts(html, "").size());
    assertFalse(html.contains("<x"));
    assertEquals(3, Pattern.compile("data-file=\"[a-z-]+\\.svg\"").matcher(html).results().count());
  }

  private static List<String> charts(String html, String title) {
    return FIGURE
        .matcher(html)
        .results()
        .map(match -> match.group())
        .filter(figure -> figure.contains("aria-label=\"" + title))
        .toList();
  }

  private static String between(String text, String start, String end) {
    int from = text.indexOf(start);
    return text.substring(from, text.indexOf(end, from));
  }

  private static long occurrences(String text, String part) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }
}
