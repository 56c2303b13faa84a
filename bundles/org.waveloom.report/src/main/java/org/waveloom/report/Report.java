package org.waveloom.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.Figure;
import org.waveloom.engine.result.Results;

/** The file report.html: first what went wrong, then the answers, then the detail behind them. */
final class Report {
  private Report() {}

  static String of(Results results) throws IOException {
    Page page = new Page(results.setup().name());
    Sweep sweep = new Sweep(results);
    MetricSections metrics = new MetricSections(page, sweep);
    GoalSections goals = new GoalSections(page, results);
    SetupSections setup = new SetupSections(page, results);
    new Masthead(page.header(), results).write();
    goals.targets();
    metrics.curves();
    TradeOff.write(page, sweep);
    metrics.differences();
    figures(page, "Signals", new FigureCharts(results.variants(), each -> !isTraining(each)));
    figures(page, "Training", new FigureCharts(results.variants(), Report::isTraining));
    goals.constraints();
    setup.links();
    metrics.tables();
    setup.scenario();
    return page.html();
  }

  private static boolean isTraining(Figure figure) {
    return figure.title().startsWith("Training");
  }

  private static void figures(Page page, String title, FigureCharts charts) {
    List<Plot> large = new ArrayList<>(charts.planes(false));
    large.addAll(charts.overlaid());
    List<Plot> clouds = charts.planes(true);
    if (!large.isEmpty() || !clouds.isEmpty()) {
      page.section(
          title,
          "",
          () -> {
            page.plots(large, "curves");
            page.plots(clouds, "clouds");
          });
    }
  }
}
