package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.checkpoint.Account;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.result.Setup.PluginVersion;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.StopRule;
import org.waveloom.scenario.plugin.InstalledPlugin;

/** One version of one variant, with its counts. Its counts are never pooled with another's. */
public final class Series {
  final String name;
  final String variant;
  final String fingerprint;
  final Map<String, String> link;
  final List<PluginVersion> plugins;
  final List<Limit> limits = new ArrayList<>();
  final Gallery gallery = new Gallery();

  /** By the point's key, in the order in which they run. */
  Map<String, Cell> cells = new LinkedHashMap<>();

  Optional<Failure> failure;

  /** Series of one cohort keep in step, so that they can share the front of the chain. */
  final int cohort;

  /** The courses that must end before its frames can run. */
  int coursesLeft;

  /** Absent once it is retired, so that its plugins can be unloaded. */
  private @Nullable Map<String, Setting> settings;

  private final List<List<String>> metricHashes;
  private final Account account;
  private List<Cell> open = List.of();

  Series(String name, VariantPlan plan, int cohort, Account account) {
    this.account = account;
    this.name = name;
    this.cohort = cohort;
    variant = plan.variant().name();
    fingerprint = plan.fingerprint();
    link = plan.variant().summary();
    plugins = plan.plugins().stream().map(PluginVersion::of).toList();
    failure = plan.failure();
    coursesLeft = plan.courses().size();
    settings = Map.of();
    metricHashes =
        plan.settings().values().stream()
            .limit(1)
            .flatMap(setting -> setting.metrics().stream())
            .map(metric -> metric.block().plugins().map(InstalledPlugin::hash).toList())
            .toList();
  }

  /** Returns its name in the results. */
  public String name() {
    return name;
  }

  /** Takes up the sweep's points and stop rule. Counts at points that are gone stay as they are. */
  void follow(VariantPlan plan, List<Point> points, Scenario scenario, Spool spool) {
    StopRule stop = scenario.stop();
    Map<String, Cell> latest = new HashMap<>();
    Map<String, Setting> known = new LinkedHashMap<>(settings == null ? Map.of() : settings);
    Map<String, Cell> before = cells;
    cells = new LinkedHashMap<>();
    for (Point point : points) {
      Setting planned = plan.settings().get(point.key());
      if (planned == null) {
        continue;
      }
      Setting setting = known.computeIfAbsent(point.key(), key -> withOwnModel(planned, known));
      Cell cell = before.remove(point.key());
      if (cell == null || cell.done != cell.satisfies(stop)) {
        byte[] saved = cell == null ? account.points().get(point.key()) : cell.save();
        cell = new Cell(point, setting, spool);
        if (saved != null) {
          cell.restore(saved, stop);
        }
      }
      if (scenario.sweep().timeline().isPresent()) {
        cell.earlier = latest.put(scenario.sweep().curve(point).key(), cell);
      }
      cell.skipped = false;
      cells.put(point.key(), cell);
    }
    before.values().forEach(cell -> cell.done = true);
    cells.putAll(before);
    cells.values().forEach(Cell::rewind);
    settings = known;
    open = new ArrayList<>(cells.values());
  }

  /** A later plan has models of its own, which were never trained. */
  private static Setting withOwnModel(Setting planned, Map<String, Setting> known) {
    return known.values().stream()
        .filter(setting -> setting.modelLabel().equals(planned.modelLabel()))
        .findFirst()
        .map(
            trained ->
                new Setting(
                    planned.link(),
                    planned.metrics(),
                    trained.use(),
                    planned.gauges(),
                    planned.independentParts(),
                    planned.ordered(),
                    planned.modelLabel()))
        .orElse(planned);
  }

  /** Returns what the checkpoint keeps of it. */
  public Account account() {
    return account;
  }

  /** Brings its account up to date. */
  void save() {
    if (!isRetired()) {
      cells.values().stream()
          .filter(cell -> cell.frames > 0)
          .forEach(cell -> account.points().put(cell.key, cell.save()));
    }
  }

  /** Takes what the training of one of its models left. */
  void graduate(Course.Transcript record) {
    coursesLeft--;
    gallery.addTraining(record.figures());
    for (Limit limit : record.limits()) {
      String model = limit.model().isEmpty() ? name : name + " (" + limit.model() + ")";
      limits.add(
          new Limit(
              model,
              limit.metric(),
              limit.quantity(),
              limit.upper(),
              limit.limit(),
              limit.value(),
              limit.met()));
    }
    failure = failure.or(record::failure);
  }

  boolean isRetired() {
    return settings == null;
  }

  boolean isRunnable() {
    return !isRetired() && failure.isEmpty() && coursesLeft == 0;
  }

  /** Returns the cells that are neither done nor skipped, in order. */
  List<Cell> openCells() {
    return isRetired() || failure.isPresent() ? List.of() : open;
  }

  /** Drops the cells that have ended from the open ones. */
  void closeCells() {
    open = open.stream().filter(cell -> !cell.done && !cell.skipped).toList();
  }

  Setting setting(Cell cell) {
    return Optional.ofNullable(settings).map(all -> all.get(cell.key)).orElseThrow();
  }

  /**
   * Stops it for good, and lets go of its blocks and of the metrics that are no longer installed.
   */
  void retire(Predicate<String> installed) {
    save();
    settings = null;
    for (Cell cell : cells.values()) {
      cell.rewind();
      for (int metric = 0; metric < cell.tallies.size(); metric++) {
        if (!metricHashes.get(metric).stream().allMatch(installed)) {
          cell.tallies.get(metric).release();
        }
      }
    }
  }
}
