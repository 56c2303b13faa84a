package org.waveloom.engine.link;

import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.text.Place;

/**
 * A block's position in a link. It holds no reference to the plugin's code.
 *
 * @param role addresses its random stream and its weights, such as {@code channel.awgn}
 * @param name what messages call it, such as {@code demapper "max-log"}
 * @param place where the scenario configures it
 */
public record Site(String role, String name, Place place) {
  static Site of(String role, BlockSpec spec) {
    return new Site(role, spec.toString(), spec.place());
  }

  /** Returns the slot of the link that it is in. */
  public String slot() {
    return role.replaceFirst("\\..*", "");
  }

  @Override
  public String toString() {
    return name;
  }
}
