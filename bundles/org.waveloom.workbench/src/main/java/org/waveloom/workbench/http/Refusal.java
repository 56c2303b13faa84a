package org.waveloom.workbench.http;

import jakarta.servlet.http.HttpServletResponse;

/** A request that is turned away. The message gives the cause and the remedy. */
public final class Refusal extends RuntimeException {
  /** The status for a mistake in a scenario or a name. */
  static final int MISTAKE = 422;

  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  /** The request does not have the documented form. */
  public static Refusal malformed(String message) {
    return new Refusal(HttpServletResponse.SC_BAD_REQUEST, message);
  }

  /** What it asks for does not exist. */
  public static Refusal missing(String message) {
    return new Refusal(HttpServletResponse.SC_NOT_FOUND, message);
  }

  /** It cannot be done as things stand. */
  public static Refusal conflict(String message) {
    return new Refusal(HttpServletResponse.SC_CONFLICT, message);
  }

  int status() {
    return status;
  }
}
