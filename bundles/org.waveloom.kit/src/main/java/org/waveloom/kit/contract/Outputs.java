package org.waveloom.kit.contract;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.testing.TestFrame;

/** The clauses about what one block does in one frame. */
final class Outputs {
  /** An SNR of −100 dB. */
  private static final double HUGE_NOISE = 1e10;

  private Outputs() {}

  static List<Clause> clauses() {
    return List.of(
        Clause.of("writes all of its output", Outputs::written),
        Clause.of("is finite at usual noise", specimen -> finite(specimen, Specimen.USUAL_NOISE)),
        Clause.of("is finite at zero noise", specimen -> finite(specimen, 0)),
        Clause.of("is finite at huge noise", specimen -> finite(specimen, HUGE_NOISE)),
        Clause.of("leaves its input alone", Outputs::inputKept));
  }

  static boolean equal(List<float[]> left, List<float[]> right) {
    return Arrays.deepEquals(left.toArray(), right.toArray());
  }

  private static void written(Specimen specimen) {
    for (float[] output : specimen.create().run(specimen.usual())) {
      int[] unwritten =
          IntStream.range(0, output.length).filter(i -> isUnwritten(output[i])).toArray();
      if (unwritten.length > 0) {
        throw new Breach(
            "%d of %d values, the first at %d, come from a buffer that was never filled. Buffers"
                + " start with arbitrary values: write every element.",
            unwritten.length, output.length, unwritten[0]);
      }
    }
  }

  private static boolean isUnwritten(float value) {
    return Float.floatToRawIntBits(Math.abs(value)) == Float.floatToRawIntBits(TestFrame.UNWRITTEN);
  }

  private static void finite(Specimen specimen, double noiseVariance) {
    for (float[] output : specimen.create().run(specimen.stimulus(0, noiseVariance))) {
      for (float value : output) {
        if (!Float.isFinite(value) && !isUnwritten(value)) {
          throw new Breach(
              "it gives %s at a noise variance of %s. Look for a division by zero, the logarithm"
                  + " of zero, or an exponential that overflows.",
              value, noiseVariance);
        }
      }
    }
  }

  private static void inputKept(Specimen specimen) {
    Specimen.Instance instance = specimen.create();
    Trial trial = instance.trial(specimen.usual());
    Trial untouched = instance.trial(specimen.usual());
    List<float[]> weights = instance.weights().stream().map(float[]::clone).toList();
    trial.run(specimen.usual().frame());
    trial.train(specimen.usual().frame());
    trial
        .inputs()
        .forEach(
            (name, arrays) ->
                Breach.unless(
                    equal(arrays, untouched.inputs().getOrDefault(name, List.of())),
                    "it writes to the %s, which other variants read too. Write to frame.like(...)"
                        + " or frame.floats(...).",
                    name));
    Breach.unless(
        equal(weights, instance.weights()),
        "it writes to its weights, which all workers share and only training may change.");
  }
}
