package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.StopRule;

/** Chooses which frames of which series run next. */
final class Rota {
  private final Workforce workforce;
  private final Map<String, Integer> order = new HashMap<>();
  private int turn;

  Rota(Workforce workforce) {
    this.workforce = workforce;
  }

  /** Returns a sweep's points in the order in which they will run: by time, and then by SNR. */
  List<Point> arrange(List<Point> points) {
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort(
        Comparator.comparingLong(Point::time)
            .thenComparingDouble(p -> p.snr().map(snr -> snr.decibels()).orElse(0.0)));
    order.clear();
    sorted.forEach(point -> order.put(point.key(), order.size()));
    return sorted;
  }

  /** Cohorts take turns. Within one, the earliest batch that any series needs goes first. */
  Optional<Task> next(List<Series> series, StopRule stop) {
    List<Integer> waiting =
        series.stream()
            .filter(own -> !own.openCells().isEmpty())
            .map(own -> own.cohort)
            .distinct()
            .toList();
    for (int tried = 0; tried < waiting.size(); tried++) {
      turn = (turn + 1) % waiting.size();
      Optional<Task> task = next(waiting.get(turn), series, stop);
      if (task.isPresent()) {
        return task;
      }
    }
    return Optional.empty();
  }

  private Optional<Task> next(int cohort, List<Series> series, StopRule stop) {
    List<Task.Part> parts = new ArrayList<>();
    for (Series own : series) {
      if (own.cohort == cohort && own.coursesLeft > 0 && !own.openCells().isEmpty()) {
        return Optional.empty();
      }
      if (own.cohort == cohort && own.isRunnable()) {
        own.openCells().stream()
            .limit(workforce.ahead())
            .filter(cell -> cell.wantsWork(stop) && workforce.reach(cell, stop) > cell.issued)
            .findFirst()
            .ifPresent(
                cell -> parts.add(new Task.Part(own, cell, own.setting(cell), cell.nextState())));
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
              return issue(parts, stop);
            });
  }

  private Task issue(List<Task.Part> parts, StopRule stop) {
    Cell first = parts.get(0).cell();
    long start = first.issued;
    long end =
        parts.stream()
            .mapToLong(part -> workforce.reach(part.cell(), stop))
            .reduce(stop.frames(), Math::min);
    parts.forEach(part -> part.cell().issued = end);
    return new Task(first.point, start, end, stop.errors() != StopRule.NO_LIMIT, parts);
  }
}
