package org.waveloom.engine.training;

import org.waveloom.kernels.RandomStreams;

/** The order of a data set's training items, which follows from the epoch's number alone. */
final class Shuffle {
  private final DataSet set;
  private final long address;
  private final int[] order;
  private final int[] words;
  private int epoch = -1;
  private int first;

  Shuffle(DataSet set, long lessonAddress) {
    this.set = set;
    address = RandomStreams.address(lessonAddress, "shuffle");
    order = new int[set.training()];
    words = new int[order.length];
  }

  void moveTo(int step) {
    first = step % set.stepsPerEpoch() * set.batch();
    if (epoch != step / set.stepsPerEpoch()) {
      epoch = step / set.stepsPerEpoch();
      RandomStreams.open(RandomStreams.address(address, epoch)).words(words);
      for (int i = 0; i < order.length; i++) {
        int other = (int) ((Integer.toUnsignedLong(words[i]) * (i + 1)) >>> Integer.SIZE);
        order[i] = order[other];
        order[other] = i;
      }
    }
  }

  /** Returns the item at a position of the step's batch. */
  int item(int position) {
    return order[first + position];
  }
}
