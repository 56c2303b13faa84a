package org.waveloom.engine.training;

import java.util.Optional;
import org.waveloom.scenario.DataSpec;

/** Keeps the weights with the least validation loss, and notices that it no longer falls. */
final class EarlyStop {
  private final DataSpec.EarlyStopping rule;
  private final float[] best;
  private double least = Double.POSITIVE_INFINITY;
  private double toBeat = Double.POSITIVE_INFINITY;
  private int idleEpochs;

  EarlyStop(DataSpec.EarlyStopping rule, int size) {
    this.rule = rule;
    best = new float[size];
  }

  /** Judges the weights at the end of an epoch. */
  void offer(double loss, float[] position) {
    if (loss < least) {
      least = loss;
      System.arraycopy(position, 0, best, 0, best.length);
    }
    idleEpochs++;
    if (loss < toBeat) {
      toBeat = loss - rule.delta();
      idleEpochs = 0;
    }
  }

  boolean isDue() {
    return idleEpochs >= rule.patience();
  }

  Optional<float[]> best() {
    return Double.isFinite(least) ? Optional.of(best) : Optional.empty();
  }

  void exchange(Ledger ledger) {
    least = ledger.number(least);
    toBeat = ledger.number(toBeat);
    idleEpochs = ledger.count(idleEpochs);
    ledger.numbers(best);
  }
}
