package org.waveloom.engine.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.Figure;

/** The service that draws parts of the report for another page. Users' text in them is escaped. */
public interface ResultViews {
  /**
   * Charts and tables.
   *
   * @param html what stands in a page; each chart is a {@code figure}
   * @param charts the same charts as SVG files, by name
   */
  record View(String html, Map<String, String> charts) {}

  /** Returns those sections of the report whose ids, such as "results", are given. */
  View sections(Results results, List<String> ids);

  /** Returns a scenario's figures by variant; a variant's position sets its colour. */
  View figures(String scenario, Map<String, List<Figure>> figures);

  /** Returns the scenario that a report was made from. */
  Optional<String> scenario(Path report) throws IOException;
}
