package org.waveloom.code.ldpc;

import java.util.Optional;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.kernels.Simd;

/** The decoder's settings, which every LDPC code has. */
public record Decoding(
    int iterations, Algorithm algorithm, double scale, Schedule schedule, Precision precision) {
  static final String ITERATIONS =
      "The most iterations; decoding stops when the parity checks hold.";
  static final String ALGORITHM =
      "The rule at the checks; if left out, sum-product for float and min-sum for int8.";
  static final String SCALE = "Multiplies the messages of min-sum.";
  static final String SCHEDULE =
      "The order of the updates; layered needs about half the iterations of flooding.";
  static final String PRECISION =
      "The type of the messages; int8 is the fastest, and is for min-sum.";

  /** Shorter layers leave so many lanes idle that the scalar twins are faster. */
  private static final int LEAST_VECTOR_LIFTING = 4;

  /** The rule by which a check answers its bits. */
  public enum Algorithm {
    SUM_PRODUCT,
    MIN_SUM
  }

  /** Whether a check sees the answers of earlier checks at once, or in the next iteration. */
  public enum Schedule {
    LAYERED,
    FLOODING
  }

  /** The type of the messages. */
  public enum Precision {
    FLOAT,
    INT8
  }

  /** The settings as a plugin's parameters state them. */
  interface Settings {
    int iterations();

    Optional<Algorithm> algorithm();

    double scale();

    Schedule schedule();

    Precision precision();
  }

  /** Returns the settings that a scenario states or implies, and refuses what does not fit. */
  static Decoding of(Settings stated, Wiring link) {
    boolean bytes = stated.precision() == Precision.INT8;
    Algorithm algorithm =
        stated.algorithm().orElse(bytes ? Algorithm.MIN_SUM : Algorithm.SUM_PRODUCT);
    if (algorithm == Algorithm.SUM_PRODUCT) {
      if (bytes) {
        throw SetupException.at(
            "precision",
            "sum-product does not fit in int8: set algorithm to min-sum, or precision to float");
      }
      link.refuseIfSet("scale", "set algorithm to min-sum, or leave scale out");
    }
    return new Decoding(
        stated.iterations(), algorithm, stated.scale(), stated.schedule(), stated.precision());
  }

  /** Returns the fastest decoder with these settings. */
  Decoder<?> decoder(Graph graph) {
    return decoder(graph, Simd.available() && graph.lifting() >= LEAST_VECTOR_LIFTING);
  }

  /** Returns a decoder on the vector or on the scalar path. */
  Decoder<?> decoder(Graph graph, boolean vector) {
    return new Decoder<>(graph, arithmetic(graph, vector), schedule, iterations);
  }

  private Arithmetic<?> arithmetic(Graph graph, boolean vector) {
    int checks = graph.lifting();
    if (precision == Precision.INT8) {
      return vector ? VectorByteMinSum.create(checks, scale) : new ByteMinSum(checks, scale);
    }
    if (algorithm == Algorithm.MIN_SUM) {
      return vector ? VectorMinSum.create(checks, scale) : new MinSum(checks, scale);
    }
    return vector ? VectorSumProduct.create(checks) : new SumProduct(checks);
  }
}
