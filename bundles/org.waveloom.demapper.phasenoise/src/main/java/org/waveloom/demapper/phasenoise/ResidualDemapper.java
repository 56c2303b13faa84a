package org.waveloom.demapper.phasenoise;

import java.util.OptionalDouble;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;

/**
 * A demapper that measures its variances on the residual pilots, with its count of operations.
 *
 * @param count the operations for a symbol
 */
record ResidualDemapper(Demapper rule, int count) implements Demapper {
  @Override
  public void demap(Received received, float[][] llrs) {
    rule.demap(received, llrs);
  }

  @Override
  public OptionalDouble operations() {
    return OptionalDouble.of(count);
  }
}
