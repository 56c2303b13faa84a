package org.waveloom.scenario.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.waveloom.api.Plugin;

/** What a scenario can name: the plugins in the service registry at one moment, and files. */
public final class Catalog {
  private final Map<Kind, Map<String, InstalledPlugin>> plugins = new EnumMap<>(Kind.class);
  private final List<String> rejections = new ArrayList<>();

  private final InputFiles files = new InputFiles();

  private Catalog() {}

  /** Looks up every plugin. Of two with one name, that of the older bundle is taken. */
  public static Catalog of(BundleContext context) {
    Catalog catalog = new Catalog();
    for (Kind kind : Kind.values()) {
      for (ServiceReference<?> reference : references(context, kind)) {
        catalog.add(kind, reference, context);
      }
    }
    return catalog;
  }

  private static List<ServiceReference<?>> references(BundleContext context, Kind kind) {
    try {
      ServiceReference<?>[] found = context.getServiceReferences(kind.service().getName(), null);
      return found == null
          ? List.of()
          : Arrays.stream(found).sorted(Comparator.comparingLong(Catalog::bundleId)).toList();
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException("no filter was given", impossible);
    }
  }

  private static long bundleId(ServiceReference<?> reference) {
    return (Long) reference.getProperty("service.bundleid");
  }

  private void add(Kind kind, ServiceReference<?> reference, BundleContext context) {
    Bundle bundle = reference.getBundle();
    if (bundle == null) {
      return;
    }
    String origin = InstalledPlugin.originOf(bundle);
    try {
      if (!(context.getService(reference) instanceof Plugin<?, ?> service)) {
        throw new IllegalArgumentException(
            "it could not be created: give it a public constructor without arguments that does"
                + " not throw");
      }
      InstalledPlugin plugin = InstalledPlugin.describe(kind, service, bundle);
      InstalledPlugin first = types(kind).putIfAbsent(plugin.type(), plugin);
      if (first != null) {
        throw new IllegalArgumentException(
            "the name \"%s\" is taken by %s: change its @Type"
                .formatted(plugin.type(), first.origin()));
      }
    } catch (IllegalArgumentException | LinkageError unusable) {
      rejections.add("%s: a %s is not used, as %s.".formatted(origin, kind, unusable.getMessage()));
    }
  }

  private Map<String, InstalledPlugin> types(Kind kind) {
    return plugins.computeIfAbsent(kind, unused -> new TreeMap<>());
  }

  /** Returns the plugins of a kind, by name. */
  public List<InstalledPlugin> all(Kind kind) {
    return List.copyOf(plugins.getOrDefault(kind, Map.of()).values());
  }

  /** Returns the names of the plugins of a kind. */
  public List<String> names(Kind kind) {
    return all(kind).stream().map(InstalledPlugin::type).toList();
  }

  /** Returns the plugin of a kind and name. */
  public Optional<InstalledPlugin> find(Kind kind, String type) {
    return Optional.ofNullable(
        plugins.getOrDefault(kind, Map.of()).get(type.toLowerCase(Locale.ROOT)));
  }

  /** Returns the hashes of the bundles that its plugins are in. */
  public Set<String> hashes() {
    return plugins.values().stream()
        .flatMap(types -> types.values().stream())
        .map(InstalledPlugin::hash)
        .collect(Collectors.toSet());
  }

  /** Returns a sentence for each plugin that is installed but cannot be used. */
  public List<String> rejections() {
    return List.copyOf(rejections);
  }

  /** Returns the files that parameters have named since this catalog was taken. */
  public InputFiles files() {
    return files;
  }
}
