package org.waveloom.engine.sweep;

import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;

/**
 * Runs one frame of each variant at both ends of the sweep. A block learns some things only from
 * its signal, such as how much of a frame is left between a filter's transients.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Returns a sentence for each block that refuses its frame. Other failures are the run's. */
  public static List<String> mistakes(
      Scenario scenario, List<VariantPlan> variants, Duration hangLimit)
      throws InterruptedException {
    List<Point> points = scenario.sweep().points();
    Set<String> mistakes = new LinkedHashSet<>();
    for (VariantPlan variant : variants) {
      Set<Setting> tried = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Point point : List.of(points.get(points.size() - 1), points.get(0))) {
        Setting setting = variant.settings().get(point.key());
        if (setting != null && tried.add(setting)) {
          mistake(scenario.seed(), setting, point, hangLimit).ifPresent(mistakes::add);
        }
      }
    }
    return List.copyOf(mistakes);
  }

  private static Optional<String> mistake(
      long seed, Setting setting, Point point, Duration hangLimit) throws InterruptedException {
    Workshop workshop = new Workshop(seed);
    long address = Rig.address(seed, point);
    try {
      new Watchdog(workshop.workspace(), hangLimit)
          .supervise(
              () -> {
                workshop.workspace().begin(address, point.time(), point.snr());
                Rig rig = Rig.wire(workshop, setting);
                rig.link().recall(Map.of());
                return IntStream.range(0, rig.metrics().size()).mapToObj(rig::measure).toList();
              });
      return Optional.empty();
    } catch (BlockFailure failure) {
      return Optional.of(failure.getMessage() + ".")
          .filter(unused -> failure.getCause() instanceof SetupException);
    }
  }
}
