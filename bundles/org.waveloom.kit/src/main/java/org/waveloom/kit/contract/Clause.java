package org.waveloom.kit.contract;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One promise that a plugin must keep.
 *
 * @param name what is promised
 * @param test throws a {@link Breach}, or returns why the clause does not apply if it does not
 */
record Clause(String name, Function<Specimen, Optional<String>> test) {
  /** Returns a clause that applies to every plugin of its kind. */
  static Clause of(String name, Consumer<Specimen> test) {
    return new Clause(
        name,
        specimen -> {
          test.accept(specimen);
          return Optional.empty();
        });
  }
}
