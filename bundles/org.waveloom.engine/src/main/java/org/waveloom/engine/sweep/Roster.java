package org.waveloom.engine.sweep;

import java.util.List;
import java.util.Optional;
import org.waveloom.engine.plan.Setting;
import org.waveloom.scenario.Point;

/** How the series of a board stand, apart from their counts. Any thread may ask. */
public record Roster(Board board) {
  /** Returns the name and the cause for each series that has failed. */
  public List<String> failures() {
    return board.read(
        comparison ->
            comparison.series().stream()
                .flatMap(
                    own -> own.failure.map(cause -> own.name + ": " + cause.message()).stream())
                .toList());
  }

  /** Returns the setting of a series that has not ended, by its name or that of its variant. */
  public Optional<Setting> setting(String name, Point point) {
    return board.read(
        comparison ->
            comparison.series().stream()
                .filter(own -> own.name.equals(name) || own.variant.equals(name))
                .filter(own -> !own.isRetired())
                .findFirst()
                .flatMap(own -> Optional.ofNullable(own.cells.get(point.key())).map(own::setting)));
  }
}
