package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.statistics.Batches;
import org.waveloom.engine.statistics.Spool;
import org.waveloom.engine.statistics.Tally;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.StopRule;

/** All series of a run: which batch comes next, and what a delivered one changes. */
public final class Comparison {
  private final Spool spool;
  private final int batchesAhead;
  private final Consumer<String> announcer;
  private final List<Series> series = new ArrayList<>();
  private final Map<String, Integer> order = new HashMap<>();
  private Scenario scenario;
  private int cohorts;
  private int turn;
  private long merged;

  /**
   * Creates a comparison without series, which tells the announcer of failures and skipped work.
   */
  public Comparison(Scenario scenario, int threads, Spool spool, Consumer<String> announcer) {
    this.scenario = scenario;
    this.spool = spool;
    this.announcer = announcer;
    batchesAhead = 4 * threads;
  }

  /**
   * Takes up a plan. A variant whose fingerprint is new becomes a new series, and the one before it
   * retires; so does any whose variant or plugins are gone.
   *
   * @param kept the variants that could not be planned, and whose series go on if they can
   * @param installed tells whether a bundle with a hash is installed
   * @return the new series, each with its plan
   */
  public Map<Series, VariantPlan> adopt(
      Scenario revised, List<VariantPlan> plans, Set<String> kept, Predicate<String> installed) {
    scenario = revised;
    List<Point> points = new ArrayList<>(scenario.sweep().points());
    points.sort(Comparator.comparingDouble(p -> p.snr().map(snr -> snr.decibels()).orElse(0.0)));
    order.clear();
    points.forEach(point -> order.put(point.key(), order.size()));
    Map<Series, VariantPlan> added = new LinkedHashMap<>();
    List<Series> current = new ArrayList<>();
    cohorts++;
    for (VariantPlan plan : plans) {
      Series own = running(plan).orElseGet(() -> new Series(freeName(plan), plan, cohorts));
      if (!series.contains(own)) {
        series.add(own);
        added.put(own, plan);
        own.failure.ifPresent(failure -> announceFailure(own, failure));
      }
      own.follow(plan, points, stop(), spool);
      List.copyOf(own.cells.values()).forEach(cell -> Floor.apply(own, cell, scenario));
      own.closeCells();
      current.add(own);
    }
    retire(
        other ->
            !current.contains(other)
                && !(kept.contains(other.variant) && isInstalled(other, installed)),
        installed);
    return added;
  }

  /** Retires the series that use a plugin which is no longer installed. */
  public void retireOrphans(Predicate<String> installed) {
    retire(other -> !isInstalled(other, installed), installed);
  }

  private static boolean isInstalled(Series own, Predicate<String> installed) {
    return own.plugins.stream().allMatch(plugin -> installed.test(plugin.hash()));
  }

  private void retire(Predicate<Series> obsolete, Predicate<String> installed) {
    for (Series other : series) {
      if (!other.isRetired() && obsolete.test(other)) {
        announcer.accept(other.name + " has ended, and keeps its counts.");
        other.retire(installed);
      } else if (other.isRetired()) {
        other.retire(installed);
      }
    }
  }

  private Optional<Series> running(VariantPlan plan) {
    return series.stream()
        .filter(own -> !own.isRetired() && own.variant.equals(plan.variant().name()))
        .filter(own -> own.fingerprint.equals(plan.fingerprint()))
        .findFirst();
  }

  private String freeName(VariantPlan plan) {
    List<String> taken = series.stream().map(Series::name).toList();
    String name = plan.variant().name();
    for (int version = 2; taken.contains(name); version++) {
      name = plan.variant().name() + "#" + version;
    }
    return name;
  }

  /** Takes what the training of one of a series's models left. */
  public void graduate(Series own, Course.Transcript record) {
    own.graduate(record);
    record.failure().ifPresent(failure -> announceFailure(own, failure));
  }

  void rewind() {
    series.forEach(own -> own.openCells().forEach(Cell::rewind));
  }

  private StopRule stop() {
    return scenario.stop();
  }

  /** Cohorts take turns. Within one, the earliest batch that any series needs goes first. */
  Optional<Task> next() {
    List<Integer> waiting =
        series.stream()
            .filter(own -> !own.openCells().isEmpty())
            .map(own -> own.cohort)
            .distinct()
            .toList();
    for (int tried = 0; tried < waiting.size(); tried++) {
      turn = (turn + 1) % waiting.size();
      Optional<Task> task = next(waiting.get(turn));
      if (task.isPresent()) {
        return task;
      }
    }
    return Optional.empty();
  }

  private Optional<Task> next(int cohort) {
    List<Task.Part> parts = new ArrayList<>();
    for (Series own : series) {
      if (own.cohort == cohort && own.coursesLeft > 0 && !own.openCells().isEmpty()) {
        return Optional.empty();
      }
      if (own.cohort == cohort && own.isRunnable()) {
        own.openCells().stream()
            .limit(batchesAhead)
            .filter(cell -> cell.wantsWork(stop(), batchesAhead))
            .findFirst()
            .ifPresent(cell -> parts.add(new Task.Part(own, cell, own.setting(cell))));
      }
    }
    Comparator<Task.Part> earliest =
        Comparator.<Task.Part>comparingInt(part -> order.getOrDefault(part.cell().key, 0))
            .thenComparingLong(part -> part.cell().issued);
    return parts.stream()
        .min(earliest)
        .map(
            first -> {
              parts.removeIf(
                  part ->
                      !part.cell().key.equals(first.cell().key)
                          || part.cell().issued != first.cell().issued);
              return issue(parts);
            });
  }

  private Task issue(List<Task.Part> parts) {
    Cell first = parts.get(0).cell();
    long start = first.issued;
    long end = Math.min(Batches.end(start), stop().frames());
    parts.forEach(part -> part.cell().issued = end);
    return new Task(first.point, start, end, stop().errors() != StopRule.NO_LIMIT, parts);
  }

  void merge(Task.Part part, Batch batch) {
    Series own = part.series();
    Cell cell = part.cell();
    if (own.openCells().isEmpty() || cell.skipped) {
      return;
    }
    cell.receive(batch);
    for (Optional<Batch> next = cell.nextInOrder(); next.isPresent(); next = cell.nextInOrder()) {
      if (next.get().failure().isPresent()) {
        fail(own, next.get().failure().get());
        return;
      }
      merged += next.get().end() - next.get().start();
      cell.merge(next.get(), stop());
      if (cell.done) {
        close(own, cell);
      }
    }
  }

  private void close(Series own, Cell cell) {
    try {
      cell.rewind();
      cell.tallies.forEach(Tally::settle);
    } catch (BlockFailure failure) {
      cell.skipped = true;
      fail(own, Failure.of("", failure, ""));
    }
    Floor.apply(own, cell, scenario);
    own.closeCells();
    Gallery.thin(own.cells.values());
  }

  void fail(Series own, Failure failure) {
    if (own.failure.isEmpty() && !own.isRetired()) {
      own.failure = Optional.of(failure);
      announceFailure(own, failure);
    }
  }

  private void announceFailure(Series own, Failure failure) {
    announcer.accept("Variant " + own.name + " failed: " + failure.message() + ".");
  }

  /** Tells whether every series has run all that it will. */
  public boolean isDone() {
    return series.stream().allMatch(own -> own.openCells().isEmpty());
  }

  /** Tells whether a series has failed by a mistake in the scenario. */
  public boolean hasMistake() {
    return series.stream().anyMatch(own -> own.failure.filter(Failure::mistake).isPresent());
  }

  /** Returns the frames merged, counted once for each series. */
  public long merged() {
    return merged;
  }

  /** Returns the scenario that it follows. */
  public Scenario scenario() {
    return scenario;
  }

  List<Series> series() {
    return series;
  }
}
