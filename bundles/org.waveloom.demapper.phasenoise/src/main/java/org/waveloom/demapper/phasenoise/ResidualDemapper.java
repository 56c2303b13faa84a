package org.waveloom.demapper.phasenoise;

import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;

/**
 * A demapper that measures its variances on the residual pilots, with its count of operations.
 *
 * @param count gives the operations for a constellation's order
 */
record ResidualDemapper(Demapper rule, IntUnaryOperator count, int order) implements Demapper {
  @Override
  public void demap(Received received, float[][] llrs) {
    rule.demap(received, llrs);
  }

  @Override
  public OptionalDouble operations() {
    return OptionalDouble.of(count.applyAsInt(order));
  }
}
