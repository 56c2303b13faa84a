package org.waveloom.engine.training;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Trace;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Link;
import org.waveloom.kernels.Elementwise;

/**
 * The symbols of a data set, those that are held out last. Each is a row of its label and its
 * features, so that picking one at random touches memory once.
 */
final class Examples {
  private static final long MOST_NUMBERS = 1 << 26;

  private final Constellation constellation;
  private final int width;
  private final float[] rows;

  private Examples(Link link, int symbols) {
    Constellation own = link.constellation();
    constellation =
        Constellation.wrap(
            Signal.of(own.re().clone(), own.im().clone()), own.probabilities().clone());
    width = 1 + link.features().length;
    if ((long) symbols * width > MOST_NUMBERS) {
      throw new BlockFailure(
          link.demapper().site(),
          "has too many inputs for so large a data set: lower data.symbols to "
              + MOST_NUMBERS / width);
    }
    rows = new float[symbols * width];
  }

  /** Runs the link, as the sweep would, until the set is full or there is no need to go on. */
  static Examples collect(DataSet set, Lane lane, BooleanSupplier goOn) {
    Link link = lane.beginWhole(set.trainingAddress(), 0, 1);
    int perFrame = link.labels().length;
    if (perFrame == 0) {
      throw new BlockFailure(link.demapper().site(), "gets no symbol that counts: raise frame");
    }
    Examples examples = new Examples(link, set.training() + set.validation());
    int row = 0;
    for (boolean heldOut : List.of(false, true)) {
      long address = heldOut ? set.validationAddress() : set.trainingAddress();
      int end = row + (heldOut ? set.validation() : set.training());
      int frames = (end - row + perFrame - 1) / perFrame;
      for (int frame = 0; row < end && goOn.getAsBoolean(); frame++) {
        row = examples.add(lane.beginWhole(address, frame, frames), row, end);
      }
    }
    return examples;
  }

  private int add(Link link, int first, int end) {
    int[] labels = link.labels();
    float[][] features = link.features();
    if (Arrays.stream(features).anyMatch(plane -> !Double.isFinite(Elementwise.sum(plane)))) {
      throw new BlockFailure(
          link.firstNonFinite().orElse(link.demapper().site()), "returned NaN or infinity");
    }
    int count = Math.min(labels.length, end - first);
    for (int i = 0; i < count; i++) {
      int row = (first + i) * width;
      rows[row] = labels[i];
      for (int feature = 1; feature < width; feature++) {
        rows[row + feature] = features[feature - 1][i];
      }
    }
    return first + count;
  }

  /** Starts a part of a step with so many symbols, each given by its position in the set. */
  Trace pick(Lane lane, int step, int part, int count, IntUnaryOperator choice) {
    Link link = lane.beginAtDemapper(step, part);
    Frame frame = link.frame();
    int[] labels = frame.ints(count);
    float[][] features = new float[width - 1][];
    Arrays.setAll(features, feature -> frame.floats(count));
    for (int i = 0; i < count; i++) {
      int row = choice.applyAsInt(i) * width;
      labels[i] = (int) rows[row];
      for (int feature = 1; feature < width; feature++) {
        features[feature - 1][i] = rows[row + feature];
      }
    }
    return new Minibatch(link, lane.workspace(), constellation, labels, features);
  }
}
