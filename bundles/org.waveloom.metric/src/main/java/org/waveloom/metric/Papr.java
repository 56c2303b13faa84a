package org.waveloom.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * The level, in decibels above the mean power, that a given share of the samples exceeds; or that
 * the peaks of a given share of the blocks exceed, each against its own mean. A filter's transients
 * are left out. With too few samples for the share, it is the highest level seen.
 *
 * <p>As a constraint it limits the peak, by the mean of max(power / mean - limit, 0): D. Marasinghe
 * et al., "Waveform learning under phase noise impairment for sub-THz communications", equations 24
 * to 26. As an objective per block it is the mean PAPR in decibels, of all blocks or of the tail.
 */
@Component
@Type("papr")
@Doc("The peak-to-average power ratio that a given share of samples or blocks exceeds.")
public final class Papr implements MetricPlugin<Papr.Parameters> {
  /** What is counted. */
  public enum Per {
    SAMPLE,
    BLOCK
  }

  /** The settings of {@code papr}. */
  public record Parameters(
      @Doc("The share that exceeds the value; 0 gives the highest level seen.")
          @Min(0)
          @Max(1)
          @Default("1e-5")
          double ccdf,
      @Doc("Counts the power of each sample, or the peak of each block.") @Default("sample")
          Per per,
      @Doc(Blocks.DOC) @Min(2) Optional<Integer> block,
      @Doc("The point of the chain that is read.") @Default("shaping") Probe at,
      @Doc(
              "The samples on which a constraint is checked in each training frame; fresh data makes up what the frame lacks.")
          @Min(0)
          @Max(4e6)
          @Default("40000")
          int samples,
      @Doc(
              "The share of a frame's blocks, those with the highest peaks, whose mean PAPR is the objective.")
          @Above(0)
          @Max(1)
          @Default("1")
          double tail) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    if (parameters.per() == Per.SAMPLE) {
      link.refuseIfSet("block", "set per to block");
      link.refuseIfSet("tail", "set per to block");
    }
    if (!parameters.at().equals(Probe.SHAPING)) {
      link.refuseIfSet("samples", "there are fresh samples only at shaping");
    }
    return new Ratio(
        parameters,
        parameters.per() == Per.SAMPLE
            ? Optional.empty()
            : Optional.of(new Blocks(parameters.block(), parameters.at(), link)));
  }

  private record Ratio(Parameters parameters, Optional<Blocks> blocks) implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.cost("Peak-to-average power ratio", "dB");
    }

    @Override
    public int sums() {
      return PowerHistogram.SUMS;
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      List<Signal> signals = trace.signals(parameters.at());
      if (parameters.per() == Per.SAMPLE) {
        signals.forEach(signal -> PowerSamples.Stretch.steady(signal, trace.frame()).addTo(sums));
      } else {
        for (PowerSamples block : groups(signals, trace.frame())) {
          PowerHistogram.add((float) (block.peak() / block.mean()), sums);
        }
      }
    }

    @Override
    public double value(double[] sums) {
      return Decibels.of(PowerHistogram.quantile(sums, parameters.ccdf()) / reference(sums));
    }

    private double reference(double[] sums) {
      return parameters.per() == Per.SAMPLE ? PowerHistogram.mean(sums) : 1;
    }

    @Override
    public long samples(double[] sums) {
      return Math.round(PowerHistogram.count(sums));
    }

    @Override
    public List<Figure> figures(double[] sums) {
      double reference = reference(sums);
      List<PowerHistogram.Point> points =
          PowerHistogram.ccdf(sums).stream().filter(point -> point.level() >= reference).toList();
      double[] levels =
          points.stream().mapToDouble(point -> Decibels.of(point.level() / reference)).toArray();
      double[] shares = points.stream().mapToDouble(PowerHistogram.Point::share).toArray();
      String where = parameters.at().equals(Probe.SHAPING) ? "" : parameters.at().name();
      String name = parameters.per() == Per.SAMPLE ? where : (where + " block peaks").strip();
      return List.of(
          Figure.of(
              "Power CCDF",
              Figure.Axis.linear("Power above the mean (dB)"),
              Figure.Axis.log("Probability of exceeding"),
              Figure.Series.of(name, Figure.Style.LINE, levels, shares)));
    }

    @Override
    public float[] objective(Trace trace) {
      List<PowerSamples> groups = groups(trace.signals(parameters.at()), trace.frame());
      return PeakObjectives.meanPapr(
          Blocks.highest(groups, parameters.tail()),
          parameters.per() == Per.SAMPLE,
          trace.frame().tape());
    }

    @Override
    public Optional<float[]> excess(Trace trace, double limit) {
      List<Signal> signals = new ArrayList<>(trace.signals(parameters.at()));
      int missing = parameters.samples() - signals.stream().mapToInt(Signals::steadyLength).sum();
      if (missing > 0 && parameters.at().equals(Probe.SHAPING)) {
        Signal model = signals.get(0);
        double symbols = (missing + 2 * model.ramp()) / model.samplesPerSymbol();
        signals.add(trace.freshWaveform((int) Math.ceil(symbols)));
      }
      List<PowerSamples> groups = groups(signals, trace.frame());
      return Optional.of(
          PeakObjectives.excess(groups, Decibels.toRatio(limit), trace.frame().tape()));
    }

    /** Returns the samples that share a mean power: all of them, or each block's. */
    private List<PowerSamples> groups(List<Signal> signals, Frame frame) {
      if (blocks.isPresent()) {
        return blocks.get().of(signals, frame);
      }
      return List.of(
          new PowerSamples(
              signals.stream().map(signal -> PowerSamples.Stretch.steady(signal, frame)).toList()));
    }
  }
}
