package org.waveloom.kit.loading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** Takes users' bundles through their life in the framework. */
final class UserBundles {
  private static final long REFRESH_SECONDS = 10;

  private final BundleContext context;
  private final FrameworkWiring framework;
  private final Isolation isolation = new Isolation();
  private final ServiceRegistration<?> hook;
  private final Set<Bundle> retired = new HashSet<>();

  UserBundles(BundleContext context) {
    this.context = context;
    framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    hook = context.registerService(ResolverHookFactory.class, triggers -> isolation, null);
  }

  /** Starts a bundle beside the version that it is to replace, if its plugins can be used. */
  Bundle admit(PluginFile file, byte[] jar, Optional<Bundle> old)
      throws Refusal, InterruptedException {
    Bundle bundle = install(file, jar);
    // A file that was changed back gets its earlier bundle, whose classes may still be in use.
    boolean revived = retired.remove(bundle);
    try {
      start(bundle, file);
      Audition.hold(bundle, old, file, context);
      return bundle;
    } catch (Refusal | InterruptedException failure) {
      retire(bundle);
      if (!revived) {
        uninstall(List.of(bundle));
      }
      throw failure;
    }
  }

  private Bundle install(PluginFile file, byte[] jar) throws Refusal {
    try {
      JarInspection.requireBundle(file, jar, context.getDataFile("").toPath());
      Bundle bundle = context.installBundle(file.location(), new ByteArrayInputStream(jar));
      isolation.add(bundle);
      return bundle;
    } catch (BundleException | IOException failure) {
      throw new Refusal(file, "it cannot be installed: " + rootMessage(failure));
    }
  }

  private void start(Bundle bundle, PluginFile file) throws Refusal {
    if (!framework.resolveBundles(List.of(bundle))) {
      throw new Refusal(file, new Needs(framework, isolation).unmetBy(bundle));
    }
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException failure) {
      throw new Refusal(file, "it failed to start: " + rootMessage(failure));
    }
  }

  private static String rootMessage(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()) : rootMessage(cause);
  }

  /** Takes a bundle's plugins out of the registry. Its classes can still be loaded. */
  void retire(Bundle bundle) {
    retired.add(bundle);
    try {
      bundle.stop(Bundle.STOP_TRANSIENT);
    } catch (BundleException ignored) {
      // The framework removes its services even if its activator throws.
    }
  }

  void purge() {
    if (!retired.isEmpty()) {
      uninstall(List.copyOf(retired));
    }
  }

  private void uninstall(List<Bundle> bundles) {
    for (Bundle bundle : bundles) {
      retired.remove(bundle);
      isolation.remove(bundle);
      try {
        bundle.uninstall();
      } catch (BundleException ignored) {
        // It has stopped, so all that stays behind is its memory.
      }
    }
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    framework.refreshBundles(bundles, event -> refreshed.complete(true));
    refreshed.completeOnTimeout(false, REFRESH_SECONDS, TimeUnit.SECONDS).join();
  }

  void close() {
    purge();
    hook.unregister();
  }
}
