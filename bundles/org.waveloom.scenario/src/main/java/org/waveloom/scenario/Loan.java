package org.waveloom.scenario;

import org.waveloom.scenario.text.Place;

/**
 * A block that takes its weights from another variant's model.
 *
 * @param role where it is in both links, such as {@code demapper} or {@code shaping.fdss}
 * @param lender the other variant's name
 * @param learn whether training may change its copy of the weights
 * @param place where it was written
 */
public record Loan(String role, String lender, boolean learn, Place place) {
  /** Tells whether a block in some role is this one, or a part of it. */
  public boolean covers(String other) {
    return other.equals(role) || other.startsWith(role + ".");
  }
}
