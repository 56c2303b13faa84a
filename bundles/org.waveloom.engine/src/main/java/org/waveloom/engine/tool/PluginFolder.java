package org.waveloom.engine.tool;

import java.util.Map;

/** The plugins that were installed from one folder. One thread uses it. */
public interface PluginFolder extends AutoCloseable {
  /**
   * Follows the files that were added, changed or removed. A new version takes the old one's place
   * in the service registry only if it works; the old one's classes stay usable until {@link
   * #purge}. It is cheap when nothing has changed.
   *
   * @return whether the registry has changed
   */
  boolean refresh();

  /** Returns the reason for each file that cannot be used as it stands, by its name. */
  Map<String, String> refusals();

  /** Uninstalls the versions that were replaced or removed. */
  void purge();

  /** Uninstalls everything. */
  @Override
  void close();
}
