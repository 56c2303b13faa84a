package org.waveloom.scenario.plugin;

import org.osgi.framework.Bundle;

/**
 * What a bundle's location tells. Whoever installs a bundle gives it the location {@code
 * ORIGIN#HASH}, so that results can name the exact code without reading it again.
 *
 * @param origin the name of the file that it came from
 * @param hash the SHA-256 of that file, in hexadecimal; empty if it is not known
 */
public record BundleLocation(String origin, String hash) {
  /** Reads a bundle's location. */
  public static BundleLocation of(Bundle bundle) {
    String location = bundle.getLocation();
    int mark = location.lastIndexOf('#');
    return mark < 0
        ? new BundleLocation(location, "")
        : new BundleLocation(location.substring(0, mark), location.substring(mark + 1));
  }

  @Override
  public String toString() {
    return origin + "#" + hash;
  }
}
