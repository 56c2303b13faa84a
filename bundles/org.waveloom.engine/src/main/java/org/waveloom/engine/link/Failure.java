package org.waveloom.engine.link;

import org.waveloom.api.SetupException;

/**
 * Why a variant stopped early.
 *
 * @param message the cause, which names the block
 * @param mistake whether the scenario is at fault, in a way that showed only once a frame ran
 */
public record Failure(String message, boolean mistake) {
  /** Returns the failure behind an exception, with words before and after its message. */
  public static Failure of(String before, RuntimeException thrown, String after) {
    return new Failure(
        before + thrown.getMessage() + after, thrown.getCause() instanceof SetupException);
  }
}
