package org.waveloom.kit.loading;

/** Why a file cannot be used. The message names the file, the cause and the remedy. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean mayLapse;

  private Refusal(String message, boolean mayLapse) {
    super(message);
    this.mayLapse = mayLapse;
  }

  Refusal(String message) {
    this(message, false);
  }

  Refusal(PluginFile file, String reason) {
    this(file.name() + ": " + reason);
  }

  /** Returns the catalog's refusal, which may be of a name that another file has taken. */
  static Refusal byCatalog(String message) {
    return new Refusal(message, true);
  }

  /** Tells whether the same file might be accepted once another is gone. */
  boolean mayLapse() {
    return mayLapse;
  }
}
