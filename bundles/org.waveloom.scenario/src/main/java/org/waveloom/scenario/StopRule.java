package org.waveloom.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;

/**
 * When a variant has run enough at a point. A limit that does not apply is {@link #NO_LIMIT}.
 *
 * @param errors wrong codewords, or frames with no code
 * @param frames frames
 * @param floor the error rate below which higher SNRs are skipped; 0 for none
 * @param floorPlace where the floor was written
 */
public record StopRule(long errors, long frames, double floor, Place floorPlace) {
  /** A count that is never reached. */
  public static final long NO_LIMIT = Long.MAX_VALUE;

  static StopRule read(Node node, Reading reading) {
    Settings stop = Sections.STOP.settings(node, "stop", reading);
    Optional<Long> errors = stop.find("errors", Long.class);
    Optional<Long> frames = stop.find("frames", Long.class);
    if (stop.complete() && errors.isEmpty() && frames.isEmpty()) {
      reading.problems().add(node.place(), "the run would never stop: set errors, frames or both.");
    }
    return new StopRule(
        errors.orElse(NO_LIMIT),
        frames.orElse(NO_LIMIT),
        stop.find("floor", Double.class).orElse(0.0),
        stop.written().placeOf("floor"));
  }

  /** Returns the rule under a time axis, which itself says how many frames each point has. */
  StopRule along(Timeline timeline, Node.Mapping scenario, Reading reading) {
    if (scenario.get("stop").isPresent()) {
      reading
          .problems()
          .add(
              scenario.placeOf("stop"),
              "stop would have no effect, as time counts the frames: remove it.");
    }
    return new StopRule(NO_LIMIT, timeline.frames(), 0, floorPlace);
  }

  Map<String, Object> resolved() {
    Map<String, Object> limits = new LinkedHashMap<>();
    limits.put("errors", errors);
    limits.put("frames", frames);
    limits.put("floor", floor);
    limits.values().removeIf(limit -> limit.equals(NO_LIMIT) || limit.equals(0.0));
    return limits;
  }
}
