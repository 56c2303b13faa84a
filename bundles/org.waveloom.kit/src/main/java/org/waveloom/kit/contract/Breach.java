package org.waveloom.kit.contract;

import java.util.Locale;

/** A broken clause of the contract. The message says what was found and how to mend it. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  Breach(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }

  static void unless(boolean holds, String format, Object... arguments) {
    if (!holds) {
      throw new Breach(format, arguments);
    }
  }
}
