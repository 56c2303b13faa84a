package org.waveloom.engine.training;

import java.util.Optional;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.scenario.DataSpec;
import org.waveloom.scenario.StageSpec;
import org.waveloom.scenario.plugin.Reading;

/**
 * How a lesson's finite data set is cut. It counts symbols where the demapper alone learns, and
 * does so symbol by symbol; otherwise frames, which run through the whole link at every step.
 *
 * @param address the root of its random streams, which all stages share
 * @param bySymbol whether it counts symbols
 * @param training how many are trained on
 * @param validation how many are held out
 * @param batch how many are in a step
 */
record DataSet(long address, boolean bySymbol, int training, int validation, int batch) {
  /** Cuts a stage's data set, or reports why it cannot. */
  static Optional<DataSet> cut(
      StageSpec spec, long seed, Batching batching, boolean bySymbol, Reading reading) {
    DataSpec data = spec.data().orElseThrow();
    if (!spec.batch().count().isConstant()) {
      return reading.reject(
          spec.written().placeOf("batch"),
          "an epoch needs batches of one size: remove the schedule, or data.");
    }
    long symbols = batching.work(0);
    int unit = bySymbol ? 1 : (int) (symbols / batching.frames(0));
    int heldOut = (int) Math.ceil(data.symbols() * data.validation());
    DataSet set =
        new DataSet(
            RandomStreams.address(seed, "data set"),
            bySymbol,
            (data.symbols() - heldOut + unit - 1) / unit,
            (heldOut + unit - 1) / unit,
            (int) Math.min(Integer.MAX_VALUE, symbols / unit));
    if (set.stepsPerEpoch() == 0) {
      return reading.reject(
          spec.written().placeOf("data"),
          "a batch has %d symbols, but data leaves only %d to train on: raise data.symbols, or lower batch, as in batch: 64 symbols."
              .formatted(symbols, data.symbols() - heldOut));
    }
    if ((long) data.epochs().orElse(1) * set.stepsPerEpoch() > Integer.MAX_VALUE) {
      return reading.reject(
          spec.written().placeOf("epochs"), "that is over two billion steps: lower epochs.");
    }
    return Optional.of(set);
  }

  /** What is left over of an epoch is a new random choice each time. */
  int stepsPerEpoch() {
    return training / batch;
  }

  long trainingAddress() {
    return RandomStreams.address(address, "training");
  }

  long validationAddress() {
    return RandomStreams.address(address, "validation");
  }

  /** Returns a set of one batch, to try a step on. */
  DataSet sample() {
    return new DataSet(address, bySymbol, batch, 0, batch);
  }
}
