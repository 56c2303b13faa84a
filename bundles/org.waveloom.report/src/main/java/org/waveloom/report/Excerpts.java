package org.waveloom.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Figure;
import org.waveloom.engine.result.ResultViews;
import org.waveloom.engine.result.Results;

/** Parts of the report for other tools, drawn by the code that draws the report. */
@Component
public final class Excerpts implements ResultViews {
  private static final Pattern SCENARIO = Pattern.compile("<pre>([^<]*)</pre>");

  @Override
  public View sections(Results results, List<String> ids) {
    Page page = new Page(results.setup().name(), ids::contains);
    Report.write(page, results);
    return page.view();
  }

  @Override
  public View figures(String scenario, Map<String, List<Figure>> figures) {
    Page page = new Page(scenario, id -> true);
    page.plots(new FigureCharts(figures, each -> true).all(), "curves");
    return page.view();
  }

  @Override
  public Optional<String> scenario(Path report) throws IOException {
    return SCENARIO
        .matcher(Files.readString(report))
        .results()
        .findFirst()
        .map(found -> found.group(1).replace("&lt;", "<").replace("&gt;", ">"))
        .map(text -> text.replace("&quot;", "\"").replace("&amp;", "&"));
  }
}
