package org.waveloom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.api.tool.Findings;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult;

/** The engine's results in the API's types. */
record PlainFindings(List<Result> results, Map<String, String> failures, Path folder)
    implements Findings {
  static Findings of(Results found, Path folder) {
    List<Result> results = new ArrayList<>();
    Map<String, String> failures = new LinkedHashMap<>();
    for (VariantResult variant : found.variants()) {
      variant.points().forEach(point -> results.addAll(rows(found, variant.name(), point)));
      variant.limits().stream()
          .filter(limit -> !limit.met())
          .forEach(limit -> failures.putIfAbsent(variant.name(), ResultTables.unmet(limit)));
      variant.failure().ifPresent(failure -> failures.put(variant.name(), failure));
    }
    return new PlainFindings(List.copyOf(results), failures, folder);
  }

  private static List<Result> rows(Results found, String variant, VariantResult.Point point) {
    Map<String, String> axes = new LinkedHashMap<>();
    for (int axis = 0; axis < found.axes().size(); axis++) {
      axes.put(found.axes().get(axis).name(), point.coordinates().get(axis).text());
    }
    List<Result> rows = new ArrayList<>();
    for (VariantResult.Reading reading : point.readings()) {
      Estimate own = reading.estimate();
      rows.add(
          new Result(
              variant, axes, reading.metric(), own.value(), own.low(), own.high(), own.samples()));
    }
    return rows;
  }
}
