package org.waveloom.engine.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.Site;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.statistics.Sums;
import org.waveloom.engine.statistics.Tally;

/** One row of the results, which grows frame by frame. */
final class Meter {
  private final String name;
  private final Tally tally;
  private long frames;

  Meter(String name, Metric metric, Site site, Spool spool) {
    this.name = name;
    // Nothing is known of a real channel's memory, so a frame is one trial.
    tally = new Tally(metric, site, 1, spool);
  }

  /** Returns a metric that shows the mean of what the front end measured, on some scale. */
  static Metric mean(Quantity quantity, DoubleUnaryOperator scale) {
    return new Metric() {
      @Override
      public Quantity quantity() {
        return quantity;
      }

      @Override
      public void measure(Trace trace, double[] sums) {
        throw new UnsupportedOperationException("its sums come from the front end");
      }

      @Override
      public double value(double[] sums) {
        return scale.applyAsDouble(sums[0] / sums[1]);
      }
    };
  }

  void add(double... sums) {
    Sums frame = new Sums(sums.length);
    frame.addFrame(sums);
    tally.add(frame, ++frames);
  }

  Optional<Reading> reading() {
    return frames == 0
        ? Optional.empty()
        : Optional.of(
            new Reading(name, tally.quantity(), tally.estimate(), tally.counts(), List.of()));
  }

  List<Figure> figures() {
    return tally.figures();
  }
}
