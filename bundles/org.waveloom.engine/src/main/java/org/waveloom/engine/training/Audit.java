package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.metric.Metric;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Wired;

/** Measures a lesson's constraints, as the sweep would, on frames that training never saw. */
record Audit(Lesson lesson, Lane lane) {
  /** Enough that, at four samples a symbol, 80 lie beyond a CCDF of 1e-5. */
  private static final int SYMBOLS = 2_000_000;

  /** No step of training has this number. */
  private static final long STEP = -1;

  /** Returns the value of each constraint's metric. */
  List<Double> measure() {
    int first = lesson.objectives().size();
    List<Term> constraints = lesson.constraints();
    List<double[]> sums = new ArrayList<>();
    long symbols = 0;
    for (int frame = 0; symbols < SYMBOLS && !constraints.isEmpty(); frame++) {
      Link link = lane.begin(STEP, frame);
      symbols += link.layout().dataSymbols();
      for (int i = 0; i < constraints.size(); i++) {
        Wired<Metric> metric = lane.metric(first + i);
        if (frame == 0) {
          sums.add(new double[metric.block().sums()]);
        }
        double[] own = sums.get(i);
        lane.workspace().run(metric.site(), () -> metric.block().measure(link, own));
      }
    }
    return IntStream.range(0, constraints.size())
        .mapToObj(i -> lane.metric(first + i).block().value(sums.get(i)))
        .toList();
  }
}
