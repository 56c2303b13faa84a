package org.waveloom.kit.contract;

import static org.waveloom.kit.contract.Trial.arrays;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.testing.SampleTrace;
import org.waveloom.testing.TestProblem;

/** The rigs of what judges a link and what improves it. */
final class TrainingRigs {
  private static final int STEPS = 200;

  private TrainingRigs() {}

  static Rig optimizer() {
    return Rig.of(
        Optimizer.class,
        "adam",
        "step",
        (optimizer, stimulus) ->
            new Trial(STEPS, Map.of(), frame -> List.of(solve(optimizer, stimulus).position())),
        Clause.of("lowers the loss", TrainingRigs::descends));
  }

  /** One coordinate starts at its best, so that without noise its gradient is exactly zero. */
  private static TestProblem bowl(Stimulus stimulus) {
    return new TestProblem(STEPS, stimulus.noiseVariance(), 0.5f, -0.25f, 0, 0.1f);
  }

  private static TestProblem solve(Optimizer optimizer, Stimulus stimulus) {
    TestProblem problem = bowl(stimulus);
    optimizer.minimize(problem);
    return problem;
  }

  private static void descends(Specimen specimen) {
    Optimizer optimizer = (Optimizer) specimen.create().block();
    Stimulus clean = specimen.stimulus(0, 0);
    TestProblem solved = solve(optimizer, clean);
    Breach.unless(
        solved.loss() < bowl(clean).loss(),
        "it takes a quadratic loss from %.4g to %.4g. Change problem.position() in place, against"
            + " the gradient.",
        bowl(clean).loss(),
        solved.loss());
    Breach.unless(
        optimizer.needsGradient() || !solved.askedForGradient(),
        "it calls problem.gradient(), so needsGradient() must be true.");
  }

  static Rig metric() {
    return Rig.of(Metric.class, "bmi", "symbol", TrainingRigs::observe);
  }

  private static Trial observe(Metric metric, Stimulus stimulus) {
    SampleTrace trace = stimulus.trace(Surroundings.SYMBOLS);
    Map<String, float[]> exposed = new TreeMap<>(stimulus.link().published());
    exposed.replaceAll((name, values) -> values.clone());
    return new Trial(
        trace.labels().length,
        Map.of(
            "sent symbols", arrays(trace.sent()),
            "waveform", arrays(trace.waveform()),
            "received symbols", arrays(trace.received()),
            "LLRs", List.of(trace.llrs()),
            "exposed values", List.copyOf(exposed.values())),
        frame -> List.of(measure(metric, trace.in(frame, exposed))),
        frame -> List.of(metric.objective(trace.in(frame, exposed))));
  }

  /** Returns the sums, and behind them the value. */
  private static float[] measure(Metric metric, Trace trace) {
    double[] sums = new double[metric.sums()];
    metric.measure(trace, sums);
    float[] output = new float[sums.length + 1];
    for (int i = 0; i < sums.length; i++) {
      output[i] = (float) sums[i];
    }
    output[sums.length] = (float) metric.value(sums);
    return output;
  }
}
