package org.waveloom.engine;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a run is with its training, or else with its sweep.
 *
 * @param share the part that is done, from 0 to 1
 * @param left a guess of the time left
 * @param status what it is doing, in a few words
 */
public record Progress(double share, Optional<Duration> left, String status) {
  static Progress after(Duration elapsed, double share, String status) {
    boolean telling = share > 0 && elapsed.compareTo(Duration.ofSeconds(1)) > 0;
    double millis = Math.min(elapsed.toMillis() * (1 - share) / share, 1e15);
    return new Progress(
        share, telling ? Optional.of(Duration.ofMillis((long) millis)) : Optional.empty(), status);
  }
}
