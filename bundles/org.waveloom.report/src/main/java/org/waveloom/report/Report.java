package org.waveloom.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.api.Figure;
import org.waveloom.engine.result.Results;

/** The file report.html: first what went wrong, then the answers, then the detail behind them. */
final class Report {
  private Report() {}

  static String of(Results results) throws IOException {
    Page page = new Page(results.setup().name(), id -> true);
    new Masthead(page.header(), results).write();
    write(page, results);
    return page.html();
  }

  static void write(Page page, Results results) {
    Map<String, List<Figure>> figures = new LinkedHashMap<>();
    results.variants().forEach(variant -> figures.put(variant.name(), variant.figures()));
    Sweep sweep = new Sweep(results);
    MetricSections metrics = new MetricSections(page, sweep);
    GoalSections goals = new GoalSections(page, results);
    SetupSections setup = new SetupSections(page, results);
    goals.targets();
    metrics.curves();
    TradeOff.write(page, sweep);
    Complexity.write(page, sweep);
    metrics.differences();
    figures(page, "Signals", new FigureCharts(figures, each -> !isTraining(each)));
    figures(page, "Training", new FigureCharts(figures, Report::isTraining));
    goals.constraints();
    setup.links();
    metrics.tables();
    setup.scenario();
  }

  private static boolean isTraining(Figure figure) {
    return figure.title().startsWith("Training");
  }

  private static void figures(Page page, String title, FigureCharts charts) {
    if (!charts.isEmpty()) {
      page.section(
          title,
          "",
          () -> {
            List<Plot> large = new ArrayList<>(charts.planes(false));
            large.addAll(charts.overlaid());
            page.plots(large, "curves");
            page.plots(charts.planes(true), "clouds");
          });
    }
  }
}
