package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.link.Portrait;
import org.waveloom.engine.statistics.Sums;
import org.waveloom.scenario.text.ScenarioException;

/** One series's batch while a worker fills it. A failure ends it, and no other. */
final class Measurement {
  private final Task task;
  private final Supplier<Rig> rigs;
  private final List<Sums> sums = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private long wrongWords;
  private Optional<Failure> failure = Optional.empty();

  Measurement(Task task, Supplier<Rig> rigs) {
    this.task = task;
    this.rigs = rigs;
  }

  /** Adds the frame that the workspace is on. */
  void add(long frame) {
    if (failure.isPresent()) {
      return;
    }
    try {
      measure(rigs.get(), frame);
    } catch (BlockFailure | ScenarioException failed) {
      String point = task.point().toString();
      failure =
          Optional.of(
              Failure.of(
                  "", failed, " (frame " + frame + (point.isEmpty() ? "" : " at " + point) + ")"));
    }
  }

  private void measure(Rig rig, long frame) {
    for (int metric = 0; metric < rig.metrics().size(); metric++) {
      double[] own = rig.measure(metric);
      if (metric == sums.size()) {
        sums.add(new Sums(own.length));
      }
      sums.get(metric).addFrame(own);
    }
    if (task.countsErrors()) {
      wrongWords += rig.link().errors().wrongWords();
    }
    if (frame == 0) {
      figures.addAll(Portrait.of(rig.link()));
      figures.add(Portrait.received(rig.link()));
    }
  }

  Batch batch() {
    return new Batch(task.start(), task.end(), wrongWords, sums, figures, failure);
  }
}
