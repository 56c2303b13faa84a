package org.waveloom.engine.tool;

/** The exit statuses that scripts rely on. */
public final class ExitStatus {
  /** All went well. */
  public static final int DONE = 0;

  /** A variant failed, or missed a limit; or a recording held no frame. */
  public static final int FAILED = 1;

  /** The scenario, a file or the usage is wrong. */
  public static final int MISTAKE = 2;

  /** Ctrl-C ended it. */
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
