package org.waveloom.api.parameter;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A number that may change as training goes on. As a parameter it is written as a plain number, or
 * as {@code {linear: [1, 0.1]}}, {@code {geometric: [...]}}, {@code {cosine: [...]}} or {@code
 * {steps: [...]}}, whose values are evenly spread over the stage. With {@code cycles: 10} beside
 * them, they are run through ten times.
 */
@ProviderType
public interface Schedule {
  /** Returns the value when this share, from 0 to 1, of the stage is done. */
  double at(double progress);

  /** Tells whether it was written as a plain number. */
  boolean isConstant();
}
