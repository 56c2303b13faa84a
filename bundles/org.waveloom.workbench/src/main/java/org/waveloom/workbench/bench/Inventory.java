package org.waveloom.workbench.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.waveloom.scenario.plugin.BundleLocation;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Kind;

/** The bundles in the framework, with the plugins that each holds. */
public final class Inventory {
  /** One bundle; its file is the jar or source that it came from. */
  public record Entry(
      long id, String name, String version, String state, String file, List<Plugin> plugins) {}

  record Plugin(String kind, String type, String doc) {}

  private Inventory() {}

  /** Returns the bundles in the order in which they were installed. */
  public static List<Entry> of(BundleContext context, Catalog catalog) {
    return Arrays.stream(context.getBundles())
        .sorted(Comparator.comparingLong(Bundle::getBundleId))
        .map(bundle -> entry(bundle, catalog))
        .toList();
  }

  private static Entry entry(Bundle bundle, Catalog catalog) {
    BundleLocation location = BundleLocation.of(bundle);
    return new Entry(
        bundle.getBundleId(),
        String.valueOf(bundle.getSymbolicName()),
        bundle.getVersion().toString(),
        state(bundle),
        location.origin(),
        Arrays.stream(Kind.values())
            .flatMap(kind -> catalog.all(kind).stream())
            .filter(plugin -> plugin.origin().equals(location.origin()))
            .map(plugin -> new Plugin(plugin.kind().toString(), plugin.type(), plugin.doc()))
            .toList());
  }

  private static String state(Bundle bundle) {
    return switch (bundle.getState()) {
      case Bundle.ACTIVE -> "active";
      case Bundle.STARTING -> "starting";
      case Bundle.STOPPING -> "stopping";
      case Bundle.RESOLVED -> "resolved";
      case Bundle.INSTALLED -> "installed";
      default -> "uninstalled";
    };
  }
}
