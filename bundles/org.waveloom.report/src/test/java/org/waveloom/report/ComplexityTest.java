package org.waveloom.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.waveloom.report.Runs.about;
import static org.waveloom.report.Runs.point;
import static org.waveloom.report.Runs.reading;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.VariantResult;

class ComplexityTest {
  private static final Quantity WORK = Quantity.cost("Complexity", "operations/symbol");
  private static final Axis SWEEP = Runs.ebn0(1, 2, 3, 4, 5, 6, 7);

  private static VariantResult variant(String name, double operations) {
    return Runs.variant(
        name,
        SWEEP.values().stream()
            .map(
                at ->
                    point(
                        List.of(at),
                        reading("bmi", Runs.BMI, about(at.number(), 0.1)),
                        reading("work", WORK, about(operations, 0))))
            .toList());
  }

  @Test
  void theRateIsDrawnAgainstTheWorkAtPointsFromTheFirstToTheLast() throws IOException {
    String html = Report.of(Runs.run(List.of(SWEEP), variant("a", 400), variant("b", 9000)));
    assertEquals(
        List.of("1", "3", "5", "7"),
        Pattern.compile("aria-label=\"[^\"]*against work, ebn0 = (\\d)")
            .matcher(html)
            .results()
            .map(chart -> chart.group(1))
            .toList());
  }

  @Test
  void oneVariantHasNothingToBeComparedWith() throws IOException {
    assertFalse(Report.of(Runs.run(List.of(SWEEP), variant("a", 400))).contains("against work"));
  }
}
