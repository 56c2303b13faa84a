package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.link.Portrait;
import org.waveloom.engine.statistics.Sums;
import org.waveloom.scenario.text.ScenarioException;

/** One part of an order while a bench fills its batches. A failure ends it, and no other. */
final class Measurement {
  private final Order order;
  private final Map<String, float[]> firstState;
  private final Supplier<Rig> rigs;
  private final List<Batch> batches = new ArrayList<>();
  private List<Sums> sums = new ArrayList<>();
  private List<Figure> figures = new ArrayList<>();
  private long start;
  private long wrongWords;
  private boolean failed;

  Measurement(Order order, Map<String, float[]> state, Supplier<Rig> rigs) {
    this.order = order;
    this.firstState = state;
    this.rigs = rigs;
    start = order.start();
  }

  /** Adds the frame that the workspace is on, which may be the last of its batch. */
  void add(long frame, boolean last) {
    if (failed) {
      return;
    }
    try {
      Rig rig = rigs.get();
      measure(rig, frame);
      if (last) {
        endBatch(frame + 1, rig.link().state());
      }
    } catch (BlockFailure | ScenarioException thrown) {
      String point = order.point().toString();
      String where = " (frame " + frame + (point.isEmpty() ? "" : " at " + point) + ")";
      batches.add(Batch.failed(start, Failure.of("", thrown, where)));
      failed = true;
    }
  }

  private void measure(Rig rig, long frame) {
    if (frame == order.start()) {
      rig.link().recall(firstState);
    }
    for (int metric = 0; metric < rig.metrics().size(); metric++) {
      double[] own = rig.measure(metric);
      if (metric == sums.size()) {
        sums.add(new Sums(own.length));
      }
      sums.get(metric).addFrame(own);
    }
    if (order.countsErrors()) {
      wrongWords += rig.link().errors().wrongWords();
    }
    if (frame == 0) {
      figures.addAll(Portrait.of(rig.link()));
      figures.add(Portrait.received(rig.link()));
    }
  }

  private void endBatch(long end, Map<String, float[]> state) {
    batches.add(new Batch(start, end, wrongWords, sums, figures, state, Optional.empty()));
    start = end;
    wrongWords = 0;
    sums = new ArrayList<>();
    figures = new ArrayList<>();
  }

  List<Batch> batches() {
    return batches;
  }
}
