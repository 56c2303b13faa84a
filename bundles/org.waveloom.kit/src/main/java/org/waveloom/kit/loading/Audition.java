package org.waveloom.kit.loading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.service.FindHook;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Kind;

/** Asks the catalog whether it would take a bundle's plugins once the old version is gone. */
final class Audition {
  private static final long LIMIT_SECONDS = 10;

  private Audition() {}

  static void hold(Bundle bundle, Optional<Bundle> old, PluginFile file, BundleContext kit)
      throws Refusal, InterruptedException {
    BundleContext own = bundle.getBundleContext();
    if (own == null) {
      throw new Refusal(file, "it is a fragment, but a plugin must be a bundle of its own.");
    }
    FindHook hideOld =
        (asker, name, filter, all, found) ->
            found.removeIf(
                service ->
                    asker.equals(own) && old.equals(Optional.ofNullable(service.getBundle())));
    ServiceRegistration<?> hook = kit.registerService(FindHook.class, hideOld, null);
    try {
      judge(catalog(own, file), file);
    } finally {
      hook.unregister();
    }
  }

  /** The catalog runs the plugins' constructors, which may never return. */
  private static Catalog catalog(BundleContext context, PluginFile file)
      throws Refusal, InterruptedException {
    FutureTask<Catalog> lookUp = new FutureTask<>(() -> Catalog.of(context));
    Thread thread = new Thread(lookUp, "audition of " + file.name());
    thread.setDaemon(true);
    thread.start();
    try {
      return lookUp.get(LIMIT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      throw new Refusal(file, "its plugin cannot be created: " + failure.getCause());
    } catch (TimeoutException hung) {
      throw new Refusal(
          file,
          "its constructor has not returned after %s s. Do slow work in create()."
              .formatted(LIMIT_SECONDS));
    } finally {
      lookUp.cancel(true);
    }
  }

  private static void judge(Catalog catalog, PluginFile file) throws Refusal {
    List<String> rejections =
        catalog.rejections().stream().filter(text -> text.startsWith(file.name() + ":")).toList();
    if (!rejections.isEmpty()) {
      throw Refusal.byCatalog(String.join("\n", rejections));
    }
    if (Arrays.stream(Kind.values())
        .flatMap(kind -> catalog.all(kind).stream())
        .noneMatch(plugin -> plugin.hash().equals(file.hash()))) {
      throw new Refusal(
          file,
          "it holds no plugin, which is a public class that carries @Component and implements a"
              + " service such as DemapperPlugin. \"waveloom new KIND NAME\" writes one.");
    }
  }
}
