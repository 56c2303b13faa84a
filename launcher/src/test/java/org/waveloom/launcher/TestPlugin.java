package org.waveloom.launcher;

import java.util.List;
import org.osgi.framework.ServiceRegistration;

/** A plugin that a test puts in the service registry for as long as it needs it. */
final class TestPlugin {
  private TestPlugin() {}

  /** Runs some work with a plugin registered under the service interface that it implements. */
  static void with(Object plugin, Runnable work) {
    String service = plugin.getClass().getInterfaces()[0].getName();
    ServiceRegistration<?> registration =
        Waveloom.PLATFORM.context().registerService(service, plugin, null);
    try {
      work.run();
    } finally {
      registration.unregister();
    }
  }

  /** Runs some work with several plugins. */
  static void with(List<?> plugins, Runnable work) {
    if (plugins.isEmpty()) {
      work.run();
    } else {
      with(plugins.get(0), () -> with(plugins.subList(1, plugins.size()), work));
    }
  }
}
