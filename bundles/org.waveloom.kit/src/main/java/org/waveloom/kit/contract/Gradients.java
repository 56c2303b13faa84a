package org.waveloom.kit.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Recovery;
import org.waveloom.kernels.Rotation;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.GradientCheck.Slope;
import org.waveloom.testing.TestFrame;

/** The clause that a recorded adjoint is the derivative of the forward pass. */
final class Gradients {
  /** Curvature and kinks mislead a large step, and rounding a small one; how far, by direction. */
  private static final double[] STEPS = {1e-3, 1e-4, 1e-2, 1e-5};

  private Gradients() {}

  static Clause clause() {
    return new Clause("has the gradient of finite differences", Gradients::test);
  }

  private static Optional<String> test(Specimen specimen) {
    Specimen.Instance instance = specimen.create();
    Trial trial = instance.trial(specimen.usual());
    Map<String, List<float[]>> inputs = new TreeMap<>(trial.inputs());
    inputs.put("weights", instance.weights());
    inputs.values().removeIf(arrays -> !isTracked(trial, arrays));
    if (inputs.isEmpty()) {
      return Optional.of("it records none");
    }
    try {
      inputs.forEach((name, arrays) -> compare(trial::train, name, arrays));
      return Optional.empty();
    } catch (Breach breach) {
      if (instance.block() instanceof Recovery && holdsItsEstimate(trial, inputs)) {
        return Optional.of("its gradient is that of the turn, with the estimate held fixed");
      }
      throw breach;
    }
  }

  private static boolean isTracked(Trial trial, List<float[]> inputs) {
    TestFrame frame = new TestFrame(0);
    inputs.forEach(frame.tape()::watch);
    return trial.train(frame).stream()
        .anyMatch(output -> frame.tape().tracks(output) && !inputs.contains(output));
  }

  /** A search has no derivative, so a recovery may pass gradients through its rotation alone. */
  private static boolean holdsItsEstimate(Trial trial, Map<String, List<float[]>> tracked) {
    List<float[]> in = tracked.get("symbols");
    if (in == null || tracked.size() > 1) {
      return false;
    }
    Signal symbols = Signal.of(in.get(0), in.get(1));
    List<float[]> out = trial.train(new TestFrame(0));
    float[] turn = new float[symbols.length()];
    for (int i = 0; i < turn.length; i++) {
      double after = Math.atan2(out.get(1)[i], out.get(0)[i]);
      turn[i] = (float) (after - Math.atan2(symbols.im()[i], symbols.re()[i]));
    }
    Function<TestFrame, List<float[]>> held =
        frame ->
            frame.tape().tracks(symbols)
                ? trial.train(frame)
                : Trial.arrays(Rotation.apply(symbols, turn, frame));
    return disagreement(held, in).isEmpty();
  }

  private static void compare(
      Function<TestFrame, List<float[]>> forward, String name, List<float[]> inputs) {
    Optional<Slope> wrong = disagreement(forward, inputs);
    if (wrong.isPresent()) {
      throw new Breach(
          "along one change of the %s, its adjoint gives a slope of %.4g, but finite differences"
              + " give %.4g. An adjoint adds to the gradient of every input that is tracked.",
          name, wrong.get().recorded(), wrong.get().measured());
    }
  }

  /** Returns a slope that is wrong at every step. The directions are the same for all steps. */
  private static Optional<Slope> disagreement(
      Function<TestFrame, List<float[]>> forward, List<float[]> inputs) {
    List<Slope> first = GradientCheck.slopes(inputs, STEPS[0], forward);
    List<Integer> wrong = new ArrayList<>(IntStream.range(0, first.size()).boxed().toList());
    for (int i = 0; i < STEPS.length && !wrong.isEmpty(); i++) {
      List<Slope> slopes = i == 0 ? first : GradientCheck.slopes(inputs, STEPS[i], forward);
      wrong.removeIf(direction -> slopes.get(direction).agrees());
    }
    return wrong.stream().findFirst().map(first::get);
  }
}
