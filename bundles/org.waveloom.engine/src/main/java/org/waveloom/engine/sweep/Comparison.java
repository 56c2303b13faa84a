package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.waveloom.engine.checkpoint.Account;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.StopRule;

/** All series of a run: which of them go on, and what a delivered batch changes. */
public final class Comparison {
  private final Spool spool;
  private final Rota rota;
  private final Consumer<String> announcer;
  private final List<Series> series = new ArrayList<>();
  private Scenario scenario;
  private int cohorts;
  private long merged;

  /**
   * Creates a comparison without series, which tells the announcer of failures and skipped work.
   */
  public Comparison(
      Scenario scenario, Workforce workforce, Spool spool, Consumer<String> announcer) {
    this.scenario = scenario;
    this.spool = spool;
    this.announcer = announcer;
    rota = new Rota(workforce);
  }

  /**
   * Takes up a plan. A variant whose fingerprint is new becomes a new series, and the one before it
   * retires; so does any whose variant or plugins are gone.
   *
   * @param kept the variants that could not be planned, and whose series go on if they can
   * @param installed tells whether a bundle with a hash is installed
   * @param accounts gives a new series its account, whose counts it goes on with
   * @return the new series, each with its plan
   */
  public Map<Series, VariantPlan> adopt(
      Scenario revised,
      List<VariantPlan> plans,
      Set<String> kept,
      Predicate<String> installed,
      Function<VariantPlan, Account> accounts) {
    scenario = revised;
    List<Point> points = rota.arrange(scenario.sweep().points());
    Map<Series, VariantPlan> added = new LinkedHashMap<>();
    List<Series> current = new ArrayList<>();
    cohorts++;
    for (VariantPlan plan : plans) {
      Series own =
          running(plan)
              .orElseGet(() -> new Series(freeName(plan), plan, cohorts, accounts.apply(plan)));
      if (!series.contains(own)) {
        series.add(own);
        added.put(own, plan);
        own.failure.ifPresent(failure -> announceFailure(own, failure));
      }
      try {
        own.follow(plan, points, scenario, spool);
      } catch (BlockFailure failure) {
        fail(own, Failure.of("", failure, ""));
      }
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

  Optional<Task> next() {
    return rota.next(series, stop());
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
      cell.end();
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

  /** Brings the accounts up to date. */
  public void save() {
    series.forEach(Series::save);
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
