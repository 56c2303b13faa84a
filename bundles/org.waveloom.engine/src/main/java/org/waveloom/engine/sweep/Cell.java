package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.statistics.Batches;
import org.waveloom.engine.statistics.Spool;
import org.waveloom.engine.statistics.Tally;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.StopRule;

/** One series at one point. */
final class Cell {
  final Point point;
  final String key;
  final List<String> names;
  final List<Tally> tallies = new ArrayList<>();
  final String modelLabel;

  /** The frames merged. */
  long frames;

  /** The frames handed to workers. */
  long issued;

  long wrongWords;
  boolean done;
  boolean skipped;
  List<Figure> figures = List.of();

  private final Map<Long, Batch> early = new HashMap<>();

  Cell(Point point, Setting setting, Spool spool) {
    this.point = point;
    key = point.key();
    names = setting.metrics().stream().map(MetricSpec::name).toList();
    modelLabel = setting.modelLabel();
    for (Wired<Metric> gauge : setting.gauges()) {
      tallies.add(new Tally(gauge.block(), gauge.site(), setting.independentParts(), spool));
    }
  }

  /** Tells whether a batch can be handed out, given how many may wait to be merged. */
  boolean wantsWork(StopRule stop, int batchesAhead) {
    return !done
        && !skipped
        && issued < stop.frames()
        && issued - frames < batchesAhead * (Batches.end(issued) - Batches.start(issued));
  }

  /** Keeps a batch until its turn. */
  void receive(Batch batch) {
    if (!done) {
      early.put(batch.start(), batch);
    }
  }

  /** Returns the batch whose turn it is, if it has come. */
  Optional<Batch> nextInOrder() {
    return done ? Optional.empty() : Optional.ofNullable(early.remove(frames));
  }

  void merge(Batch batch, StopRule stop) {
    for (int metric = 0; metric < tallies.size(); metric++) {
      tallies.get(metric).add(batch.sums().get(metric), batch.end());
    }
    frames = batch.end();
    wrongWords += batch.wrongWords();
    figures = batch.start() == 0 ? batch.figures() : figures;
    done = satisfies(stop);
  }

  boolean satisfies(StopRule stop) {
    return frames >= stop.frames() || wrongWords >= stop.errors();
  }

  /** Forgets what has been handed out and not merged, so that it is handed out again if needed. */
  void rewind() {
    early.clear();
    issued = frames;
  }

  /** Returns the name of the first error rate among the metrics, which the floor applies to. */
  Optional<String> firstErrorRate() {
    return IntStream.range(0, names.size())
        .filter(metric -> tallies.get(metric).quantity().nature() == Quantity.Nature.ERROR_RATE)
        .mapToObj(names::get)
        .findFirst();
  }

  /** Returns the value of that rate so far; 1 if there is none. */
  double errorRate() {
    return firstErrorRate()
        .flatMap(this::tally)
        .map(Tally::counts)
        .filter(counts -> counts.size() > 1)
        .map(counts -> counts.get(0) / counts.get(1))
        .orElse(1.0);
  }

  Optional<Tally> tally(String metric) {
    return Optional.of(names.indexOf(metric)).filter(index -> index >= 0).map(tallies::get);
  }

  /** Tells whether it holds counts that belong in the results. */
  boolean isReported() {
    return frames > 0 && !skipped;
  }
}
