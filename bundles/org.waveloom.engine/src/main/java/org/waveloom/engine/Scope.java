package org.waveloom.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.metric.Probe;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Portrait;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.scope.Exposure;
import org.waveloom.engine.scope.LlrHistogram;
import org.waveloom.engine.scope.PhaseTrack;
import org.waveloom.engine.scope.Spectrum;
import org.waveloom.engine.sweep.Rig;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.text.Spelling;

/**
 * Shows one frame of a variant. It wires blocks of its own, so that any thread may use it and no
 * count changes. Those blocks read the variant's weights as they stand, even during training.
 */
public final class Scope {
  private final Scenario scenario;
  private final BiFunction<String, Point, Optional<Setting>> settings;
  private final Duration hangLimit;

  Scope(Scenario scenario, BiFunction<String, Point, Optional<Setting>> settings, Duration limit) {
    this.scenario = scenario;
    this.settings = settings;
    this.hangLimit = limit;
  }

  /** Returns a scope on a plan that need not run. */
  public static Scope of(Plan plan, Duration hangLimit) {
    return new Scope(
        plan.scenario,
        (variant, point) ->
            plan.variants.stream()
                .filter(own -> own.variant().name().equals(variant))
                .findFirst()
                .map(own -> own.settings().get(point.key())),
        hangLimit);
  }

  /**
   * Returns the samples and the spectrum at a point of the chain, the phase with its estimate, and
   * the histogram of the LLRs. The frame is the one that the sweep runs under that number.
   *
   * @param point the position of a sweep point, from 0
   * @throws SetupException if there is no such signal, or a block fails
   */
  public List<Figure> signals(String variant, int point, long frame, Probe probe)
      throws InterruptedException {
    return look(
        variant,
        point,
        frame,
        exposure -> {
          List<Figure> figures = new ArrayList<>();
          Link link = exposure.noisy();
          if (!link.probes().contains(probe.name())) {
            throw new SetupException(
                "The link has no point \"%s\". %s"
                    .formatted(probe.name(), Spelling.remedy(probe.name(), link.probes())));
          }
          figures.add(exposure.cloud(probe));
          figures.add(Spectrum.of(link.signals(probe).get(0), probe, exposure.spec().symbolRate()));
          Figure llrs = LlrHistogram.of(link);
          figures.add(PhaseTrack.of(exposure));
          figures.add(llrs);
          return figures;
        });
  }

  /** Returns the constellation and the blocks' own plots, such as filters. */
  public List<Figure> blocks(String variant, int point) throws InterruptedException {
    return look(variant, point, 0, exposure -> Portrait.of(exposure.noisy()));
  }

  private List<Figure> look(
      String variant, int position, long frame, Function<Exposure, List<Figure>> view)
      throws InterruptedException {
    List<Point> points = scenario.sweep().points();
    if (position < 0 || position >= points.size()) {
      throw new SetupException("The sweep has the points 0 to " + (points.size() - 1) + ".");
    }
    Point point = points.get(position);
    Setting setting =
        settings
            .apply(variant, point)
            .orElseThrow(() -> new SetupException("No variant \"" + variant + "\" is wired."));
    Workshop workshop = new Workshop(scenario.seed());
    try {
      return new Watchdog(workshop.workspace(), hangLimit)
          .supervise(
              () ->
                  view.apply(
                      new Exposure(
                          workshop.workspace(),
                          Rig.wire(workshop, setting, List.of()).link(),
                          setting.link(),
                          scenario.seed(),
                          point,
                          frame)));
    } catch (BlockFailure failure) {
      throw new SetupException(failure.getMessage() + ".");
    }
  }
}
