package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.statistics.Batches;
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

  /** The cell before it in time. */
  @Nullable Cell earlier;

  private final boolean ordered;
  private final Spool spool;
  private final Map<Long, Batch> early = new HashMap<>();
  private Map<String, float[]> state = Map.of();

  /** Its counts in the spool, once it has ended, and its figures once a checkpoint needs them. */
  private Optional<Spool.Place> spooledCounts = Optional.empty();

  private Optional<Spool.Place> spooledFigures = Optional.empty();

  Cell(Point point, Setting setting, Spool spool) {
    this.point = point;
    this.spool = spool;
    key = point.key();
    names = setting.metrics().stream().map(MetricSpec::name).toList();
    modelLabel = setting.modelLabel();
    ordered = setting.ordered();
    for (Wired<Metric> gauge : setting.gauges()) {
      tallies.add(new Tally(gauge.block(), gauge.site(), setting.independentParts(), spool));
    }
  }

  /** Tells whether further frames can be handed out now. */
  boolean wantsWork(StopRule stop) {
    boolean itsTurn = !ordered || (issued == frames && (earlier == null || earlier.done));
    return !done && !skipped && issued < stop.frames() && itsTurn;
  }

  /** Returns the state that its next batch starts from. */
  Map<String, float[]> nextState() {
    return frames == 0 && earlier != null ? earlier.state : state;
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

  /**
   * A batch that the limit cut short is stored apart from the others. Under a higher limit it is
   * run again whole, so that the sums are added as in a run that had that limit from the start.
   */
  void merge(Batch batch, StopRule stop) {
    if (batch.end() < Batches.end(batch.start())) {
      spool(Optional.of(batch));
    }
    add(batch);
    done = satisfies(stop);
  }

  private void add(Batch batch) {
    for (int metric = 0; metric < tallies.size(); metric++) {
      tallies.get(metric).add(batch.sums().get(metric), batch.end());
    }
    frames = batch.end();
    state = batch.state();
    wrongWords += batch.wrongWords();
    figures = batch.start() == 0 ? batch.figures() : figures;
  }

  private void spool(Optional<Batch> cut) {
    tallies.forEach(Tally::flush);
    spooledCounts = Optional.of(spool.put(counts(cut)));
  }

  private byte[] counts(Optional<Batch> cut) {
    Encoder out = new Encoder().whole(frames).whole(wrongWords).map(state, Encoder::floats);
    tallies.forEach(tally -> tally.write(out));
    return out.optional(cut, Batch::write).toBytes();
  }

  /** Returns what a new cell needs to go on from here. */
  byte[] save() {
    if (spooledFigures.isEmpty() && !figures.isEmpty()) {
      spooledFigures = Optional.of(spool.put(new Encoder().figures(figures).toBytes()));
    }
    return new Encoder()
        .optional(spooledFigures.filter(kept -> !figures.isEmpty()), Spool.Place::write)
        .optional(spooledCounts, Spool.Place::write)
        .bytes(spooledCounts.isPresent() ? new byte[0] : counts(Optional.empty()))
        .toBytes();
  }

  /** Goes on from what a cell has saved, perhaps under another rule. */
  void restore(byte[] saved, StopRule stop) {
    Decoder index = new Decoder(saved);
    spooledFigures = index.optional(Spool.Place::read);
    figures = spooledFigures.map(place -> new Decoder(spool.get(place)).figures()).orElse(figures);
    Optional<Spool.Place> place = index.optional(Spool.Place::read);
    Decoder in = new Decoder(place.map(spool::get).orElseGet(index::bytes));
    frames = in.whole();
    wrongWords = in.whole();
    state = in.map(Decoder::floats);
    tallies.forEach(tally -> tally.restore(in));
    in.optional(Batch::read).filter(cut -> cut.end() >= stop.frames()).ifPresent(this::add);
    if (satisfies(stop)) {
      spooledCounts = place;
      end();
    }
  }

  /** Ends it with the counts that it has. */
  void end() {
    done = true;
    if (spooledCounts.isEmpty()) {
      spool(Optional.empty());
    }
    rewind();
    tallies.forEach(Tally::settle);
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
