package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Frame;

/**
 * A demapper whose LLRs of a symbol follow from a few numbers, its features. Where only the
 * demapper learns from a finite data set, training computes the features once, and draws its
 * batches from them symbol by symbol.
 */
@ConsumerType
public interface SymbolwiseDemapper extends Demapper {
  /** Returns {@code [feature][symbol]}, which must not depend on anything that it learns. */
  float[][] features(Received received);

  /** Fills {@code llrs[bit][symbol]} from the features of any symbols, in any order. */
  void demapFeatures(float[][] features, float[][] llrs, Frame frame);

  @Override
  default void demap(Received received, float[][] llrs) {
    demapFeatures(features(received), llrs, received.frame());
  }
}
