package org.waveloom.report;

import static org.waveloom.report.Runs.about;
import static org.waveloom.report.Runs.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.result.VariantResult.Target;

/** Made-up results with the shape of real ones, which between them fill every part of a report. */
final class SampleRuns {
  private static final List<String> NAMES =
      List.of("qam-awgn", "qam-pnd-lpn", "apsk-pnd-lpn", "learned", "learned#2", "tikhonov");
  private static final double[] GAINS = {0, 0.31, 0.62, 1.04, 1.1, 0.35};
  private static final Axis EBN0 = Runs.ebn0(9, 9.5, 10, 10.5, 11, 11.5, 12);
  private static final Quantity ACLR = Quantity.cost("ACLR", "dB");

  private SampleRuns() {}

  /** An interrupted comparison with training, a swapped plugin and a failure. */
  static Results comparison() {
    return new Results(
        Runs.setup(
            "subthz-learn-120",
            "A coded 64-point link at 120 GHz with oscillator phase noise: QAM and APSK with three"
                + " demappers, against a waveform learned under PAPR and ACLR limits."),
        List.of(EBN0),
        IntStream.range(0, NAMES.size()).mapToObj(SampleRuns::variant).toList(),
        List.of("oscillator.csv ends at 10 MHz; beyond that its last level is assumed."),
        false,
        38.2,
        214);
  }

  /** Variants with long names over two axes, of which the main one spans decades. */
  static Results linewidths(int variants, double... snrs) {
    Axis snr = Runs.axis("snr", "Es/N0 (dB)", false, snrs);
    Axis linewidth = Runs.axis("linewidth", "linewidth (Hz)", true, 5e4, 1e5, 3e5, 6e5, 2e6);
    List<VariantResult> all = new ArrayList<>();
    for (int index = 0; index < variants; index++) {
      List<Point> points = new ArrayList<>();
      for (Coordinate level : snr.values()) {
        for (Coordinate width : linewidth.values()) {
          double bmi = level.number() / 3.4 - Math.sqrt(width.number() / 4e6) * (1 + index / 9.0);
          Reading reading = reading("bmi", Runs.BMI, about(bmi, 0.02));
          points.add(Runs.point(List.of(level, width), reading));
        }
      }
      all.add(Runs.variant("geometric-shaping-bps-window-" + (16 << index), points));
    }
    return Runs.run(List.of(snr, linewidth), all.toArray(VariantResult[]::new));
  }

  /** An error rate beside its theory, which falls far below what was measured. */
  static Results textbook() {
    Axis ebn0 = Runs.ebn0(0, 2, 4, 6, 8, 10, 12, 14);
    List<Point> points = new ArrayList<>();
    for (Coordinate at : ebn0.values()) {
      double probability = 0.2 * Math.exp(-Math.pow(10, at.number() / 10));
      points.add(
          Runs.point(
              List.of(at),
              reading("ber", Runs.BER, Runs.rate(probability, 10_000_000)),
              reading("ber-theory", Quantity.theory(Runs.BER.label()), about(probability, 0))));
    }
    return Runs.run(
        List.of(ebn0), Runs.variant("exact", points), Runs.variant("slow", points.subList(0, 3)));
  }

  private static VariantResult variant(int index) {
    String name = NAMES.get(index);
    boolean learned = name.startsWith("learned");
    boolean failed = index == 5;
    Map<String, String> link = new LinkedHashMap<>();
    link.put("code", "nr-ldpc (rate 3/4, iterations 50)");
    link.put("modulation", learned ? "learned (order 64)" : index == 2 ? "dvb-apsk" : "qam");
    link.put("shaping", learned ? "learned-fir" : "rrc (roll-off 0.3, span 32, oversampling 4)");
    link.put("channel", "phase-noise (pole-zero lmx2595), phase-noise (tr38803 ue1), awgn");
    link.put("demapper", learned ? "neural" : name.substring(name.indexOf('-') + 1));
    double needed = failed ? Double.NaN : 11.13 - GAINS[index];
    return new VariantResult(
        name,
        link,
        EBN0.values().stream().limit(failed ? 2 : 7).map(at -> point(index, at)).toList(),
        List.of(
            new Target(
                List.of(), "bler", 0.01, needed, needed - 0.04, needed + 0.05, 11.13 - needed)),
        figures(index, learned),
        learned
            ? List.of(
                new Limit(name, "papr", Runs.PAPR, true, 6.5, 6.431, true),
                new Limit(name, "aclr", ACLR, true, -45, index == 4 ? -44.37 : -45.1, index != 4))
            : List.of(),
        failed ? Optional.of("demapper tikhonov gave NaN at ebn0 = 10") : Optional.empty());
  }

  private static Point point(int index, Coordinate at) {
    List<Reading> readings = new ArrayList<>();
    List<String> metrics = List.of("bler", "bmi", "papr", "aclr");
    List<Quantity> quantities = List.of(Runs.BLER, Runs.BMI, Runs.PAPR, ACLR);
    for (int metric = 0; metric < metrics.size(); metric++) {
      Estimate own = estimate(index, metric, at.number());
      List<Difference> differences = new ArrayList<>();
      for (int other : index == 0 ? List.<Integer>of() : index == 4 ? List.of(0, 3) : List.of(0)) {
        double difference = own.value() - estimate(other, metric, at.number()).value();
        Estimate paired = about(difference, (own.high() - own.low()) / 3);
        differences.add(new Difference(NAMES.get(other), paired));
      }
      readings.add(
          new Reading(metrics.get(metric), quantities.get(metric), own, List.of(), differences));
    }
    return new Point(List.of(at), readings.get(0).estimate().samples(), readings);
  }

  private static Estimate estimate(int index, int metric, double ebn0) {
    double margin = ebn0 + GAINS[index] - 10.2;
    return switch (metric) {
      case 0 -> Runs.rate(1 / (1 + Math.exp(4 * margin + margin * Math.abs(margin))), 20_000);
      case 1 -> about(4.7 + 0.27 * margin - 0.01 * margin * margin, 0.008);
      case 2 -> about((index == 3 || index == 4 ? 6.4 : 7.3) + 0.02 * Math.sin(9 * ebn0), 0.03);
      default -> about(index == 3 || index == 4 ? -45.1 : -53.27, 0);
    };
  }

  private static List<Figure> figures(int index, boolean learned) {
    Series points = constellation(learned ? 2 : index == 2 ? 1 : 0);
    double floor = learned ? -46 : -58;
    List<Figure> figures = new ArrayList<>();
    Figure.Axis re = Figure.Axis.linear("In-phase");
    Figure.Axis im = Figure.Axis.linear("Quadrature");
    figures.add(Figure.of("Constellation", re, im, points));
    figures.add(Figure.of("Received symbols", re, im, cloud(points)));
    Series spectrum =
        line(
            -2,
            2,
            4096,
            f ->
                Math.abs(f) < 0.6
                    ? -Math.pow(f / 0.48, 16)
                    : floor - 9 * Math.abs(f) + 3 * Math.sin(60 * f));
    double[] edges = {-2, -0.65, -0.65, 0.65, 0.65, 2};
    Series mask = Series.of("mask", Style.GUIDE, edges, new double[] {-45, -45, 2, 2, -45, -45});
    figures.add(
        new Figure(
            "Transmit spectrum",
            Figure.Axis.linear("Frequency / symbol rate"),
            Figure.Axis.linear("Power density (dB)"),
            List.of(spectrum, mask)));
    figures.add(
        Figure.of(
            "Phase noise",
            Figure.Axis.log("Offset (Hz)"),
            Figure.Axis.linear("L(f) (dBc/Hz)"),
            line(1e4, 2e9, 20_000, f -> -70 - 10 * Math.log10(1 + f * f / 1e12))));
    if (learned) {
      figures.add(
          Figure.of(
              "Training: objective",
              Figure.Axis.linear("Step"),
              Figure.Axis.linear("BMI (bit/symbol)"),
              line(
                  0,
                  20_000,
                  2000,
                  s -> 5.1 - Math.exp(-s * index / 9000) + 0.02 * Math.sin(s * s))));
    }
    return figures;
  }

  /** Square QAM, rings, or QAM with Gaussian probabilities. */
  private static Series constellation(int shape) {
    double[] re = new double[64];
    double[] im = new double[64];
    double[] weights = new double[64];
    for (int label = 0; label < 64; label++) {
      int ring = label < 8 ? 0 : label < 24 ? 1 : label < 44 ? 2 : 3;
      double radius = new double[] {0.27, 0.59, 0.96, 1.39}[ring];
      double angle = 2 * Math.PI * (label + 0.5) / new int[] {8, 16, 20, 20}[ring];
      re[label] = shape == 1 ? radius * Math.cos(angle) : (2 * (label >> 3) - 7) / Math.sqrt(42);
      im[label] = shape == 1 ? radius * Math.sin(angle) : (2 * (label & 7) - 7) / Math.sqrt(42);
      weights[label] = shape == 2 ? Math.exp(-re[label] * re[label] - im[label] * im[label]) : 1;
    }
    return new Series("", Style.CONSTELLATION, re, im, weights);
  }

  private static Series cloud(Series points) {
    Random random = new Random(1);
    double[] re = new double[4096];
    double[] im = new double[4096];
    for (int i = 0; i < re.length; i++) {
      double turn = 0.04 * random.nextGaussian();
      re[i] = points.x()[i % 64] - turn * points.y()[i % 64] + 0.04 * random.nextGaussian();
      im[i] = points.y()[i % 64] + turn * points.x()[i % 64] + 0.04 * random.nextGaussian();
    }
    return Series.of("", Style.CLOUD, re, im);
  }

  private static Series line(double from, double to, int count, DoubleUnaryOperator function) {
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = from + (to - from) * i / (count - 1);
      y[i] = function.applyAsDouble(x[i]);
    }
    return Series.of("", Style.LINE, x, y);
  }
}
