package org.waveloom.kit.contract;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waveloom.api.Signal;
import org.waveloom.testing.TestFrame;

/**
 * One frame's work for a block, ready to be run any number of times.
 *
 * @param size the symbols in the frame, or whatever else its rig counts
 * @param inputs the arrays that the block is given, by what users call them
 * @param forward calls the block, and returns all that it gives
 * @param objective does the same for training, which asks a metric for less
 */
record Trial(
    int size,
    Map<String, List<float[]>> inputs,
    Function<TestFrame, List<float[]>> forward,
    Function<TestFrame, List<float[]>> objective) {
  Trial(int size, Map<String, List<float[]>> inputs, Function<TestFrame, List<float[]>> forward) {
    this(size, inputs, forward, forward);
  }

  /** Calls the block as a sweep would. */
  List<float[]> run(TestFrame frame) {
    return forward.apply(frame);
  }

  /** Calls the block as the first step of training would. */
  List<float[]> train(TestFrame frame) {
    frame.training = OptionalDouble.of(0);
    return objective.apply(frame);
  }

  static List<float[]> arrays(Signal... signals) {
    return Stream.of(signals).flatMap(signal -> Stream.of(signal.re(), signal.im())).toList();
  }
}
