package org.waveloom.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
  static final int DONE = 0;

  /** A variant failed, or missed a limit. */
  static final int FAILED = 1;

  /** The scenario, a file or the usage is wrong. */
  static final int MISTAKE = 2;

  static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
