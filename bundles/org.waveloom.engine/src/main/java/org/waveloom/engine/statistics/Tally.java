package org.waveloom.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Site;
import org.waveloom.engine.result.Estimate;

/** One metric at one point of one series: its batches, added in frame order. */
public final class Tally {
  /** A metric with more sums is a histogram, which is too wide to keep for each batch. */
  private static final int WIDEST_SPOOLED = 8;

  private final Quantity quantity;
  private final Site site;
  private final int width;
  private final int independentParts;
  private final BatchLog log;
  private @Nullable Metric metric;
  private @Nullable Sums total;
  private double[][] groups = new double[0][];
  private long frames;
  private List<Figure> settledFigures = List.of();
  private @Nullable Jackknife jackknife;
  private @Nullable Estimate estimate;

  /**
   * Creates an empty tally.
   *
   * @param independentParts how many parts of a frame are known to err independently
   */
  public Tally(Metric metric, Site site, int independentParts, Spool spool) {
    this.site = site;
    this.metric = metric;
    this.quantity = metric.quantity();
    this.width = metric.sums();
    this.independentParts = independentParts;
    this.log = new BatchLog(spool, width + 1);
  }

  /** Adds the frames from the last batch's end up to {@code end}. */
  public void add(Sums batch, long end) {
    if (total == null) {
      total = new Sums(width);
      groups = new double[Batches.GROUPS][width];
    }
    total.add(batch);
    Sums.add(batch.values(), groups[Batches.group(frames)]);
    if (!isHistogram()) {
      double[] record = Arrays.copyOf(batch.values(), width + 1);
      record[width] = (double) end;
      log.add(record);
    }
    frames = end;
    jackknife = null;
    estimate = null;
  }

  /** Writes its counts. A histogram has none once it is settled. */
  public void write(Encoder out) {
    out.whole(frames).optional(Optional.ofNullable(total), Sums::write);
    out.list(Arrays.asList(groups), Encoder::doubles);
    log.write(out);
  }

  /** Takes up the counts that a tally of the same metric wrote. */
  public void restore(Decoder in) {
    frames = in.whole();
    total = in.optional(Sums::read).orElse(null);
    groups = in.list(Decoder::doubles).toArray(double[][]::new);
    log.restore(in);
  }

  /** Moves the sums of its batches from memory to the spool. */
  public void flush() {
    log.flush();
  }

  /** Tells whether it is too wide to be kept once its point is done. */
  public boolean isHistogram() {
    return width > WIDEST_SPOOLED;
  }

  /** Returns what the value means. */
  public Quantity quantity() {
    return quantity;
  }

  /** Returns the sums over all frames; none for a histogram. */
  public List<Double> counts() {
    return total == null || isHistogram()
        ? List.of()
        : Arrays.stream(total.values()).boxed().toList();
  }

  /** Returns the metric's plots. */
  public List<Figure> figures() {
    return total == null || metric == null
        ? settledFigures
        : List.copyOf(metric.figures(total.values()));
  }

  /** Returns the value with its interval. There must be a frame. */
  public Estimate estimate() {
    if (estimate == null) {
      if (total == null || metric == null) {
        throw new IllegalStateException("there is no frame to estimate from");
      }
      jackknife = Jackknife.of(groups, frames, metric::value);
      estimate =
          quantity.nature() == Quantity.Nature.ERROR_RATE
              ? ErrorRates.estimate(total, frames, (double) frames * independentParts)
              : jackknife.estimate(metric.samples(total.values()));
    }
    return estimate;
  }

  /**
   * Frees the memory that only further frames would need. A histogram can take no more.
   *
   * @throws BlockFailure if the metric cannot evaluate its own sums
   */
  public void settle() {
    if (frames > 0) {
      log.flush();
      try {
        estimate();
        settledFigures = figures();
      } catch (RuntimeException thrown) {
        throw new BlockFailure(site, "threw " + thrown);
      }
    }
    if (isHistogram()) {
      total = null;
      groups = new double[0][];
    }
  }

  /** Lets go of the metric's code, so that its plugin can be unloaded. */
  public void release() {
    settle();
    metric = null;
  }

  /**
   * Returns this value minus another's, paired over the frames that both ran. Histograms are paired
   * by group, over all that each ran.
   */
  public Optional<Estimate> minus(Tally other) {
    long samples = Math.min(estimate().samples(), other.estimate().samples());
    if (frames == other.frames || isHistogram() || other.isHistogram()) {
      return Optional.of(widened(whole().minus(other.whole()).estimate(samples), other));
    }
    Tally longer = frames > other.frames ? this : other;
    long common = Math.min(frames, other.frames);
    // A frame limit can end a run within a batch, where the longer run has no boundary.
    long paired = longer.hasBoundary(common) ? common : Batches.start(common);
    if (metric == null || other.metric == null) {
      return Optional.empty();
    }
    double[][] own = groupsUpTo(paired);
    double[] sums = new double[width];
    Arrays.stream(own).forEach(group -> Sums.add(group, sums));
    ToDoubleFunction<double[]> others = other.metric::value;
    Jackknife difference =
        Jackknife.of(own, paired, metric::value)
            .minus(Jackknife.of(other.groupsUpTo(paired), paired, others));
    return Optional.of(widened(difference.estimate(metric.samples(sums)), other));
  }

  /** Two error rates of zero are not known to be equal: each may be as high as its bound. */
  private Estimate widened(Estimate difference, Tally other) {
    if (quantity.nature() != Quantity.Nature.ERROR_RATE
        || estimate().value() != 0
        || other.estimate().value() != 0) {
      return difference;
    }
    return new Estimate(0, -other.estimate().high(), estimate().high(), difference.samples());
  }

  private Jackknife whole() {
    estimate();
    return Optional.ofNullable(jackknife).orElseThrow();
  }

  private boolean hasBoundary(long frame) {
    double[] last = {0};
    if (Batches.start(frame) != frame) {
      log.replay(
          record -> {
            last[0] = record[width];
            return last[0] < frame;
          });
    }
    return Batches.start(frame) == frame || last[0] == frame;
  }

  private double[][] groupsUpTo(long end) {
    double[][] sums = new double[Batches.GROUPS][width];
    log.replay(
        record -> {
          long batchEnd = (long) record[width];
          if (batchEnd <= end) {
            Sums.add(record, sums[Batches.group(batchEnd - 1)]);
          }
          return batchEnd < end;
        });
    return sums;
  }
}
