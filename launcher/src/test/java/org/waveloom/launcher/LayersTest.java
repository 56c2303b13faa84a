package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The layers of docs/architecture.md, as Felix has wired them. Any other bundle is a plugin. */
class LayersTest {
  private static final String OURS = "org.waveloom.";
  private static final Set<String> LIBRARIES = Set.of("kernels", "learn", "io", "plot");
  private static final Set<String> HOST = Set.of("scenario", "engine");
  private static final Set<String> TOOLS =
      Set.of("cli", "report", "kit", "instrument", "workbench", "cluster");

  private static List<Bundle> bundles() {
    List<Bundle> bundles =
        Arrays.stream(Waveloom.PLATFORM.context().getBundles())
            .filter(bundle -> bundle.getLocation().startsWith(OURS))
            .toList();
    assertTrue(bundles.stream().map(LayersTest::name).toList().containsAll(HOST));
    return bundles;
  }

  private static String name(Bundle bundle) {
    return bundle.getSymbolicName().substring(OURS.length());
  }

  private static boolean mayUse(String user, String used) {
    if (LIBRARIES.contains(user)) {
      return used.equals("kernels");
    }
    return LIBRARIES.contains(used)
        || (HOST.contains(used) && TOOLS.contains(user))
        || (used.equals("scenario") && user.equals("engine"));
  }

  @Test
  void aBundleUsesOnlyTheLayersBelowIt() {
    for (Bundle bundle : bundles()) {
      for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
        Bundle provider = wire.getProvider().getBundle();
        if (provider.getSymbolicName().startsWith(OURS)
            && !wire.getCapability().getNamespace().equals("osgi.service")) {
          assertTrue(
              mayUse(name(bundle), name(provider)), name(bundle) + " uses " + name(provider));
        }
      }
    }
  }

  @Test
  void onlyLibrariesExportAndTheHostOnlyToTheTools() {
    for (Bundle bundle : bundles()) {
      for (BundleCapability export :
          bundle.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
        boolean internal = "true".equals(export.getDirectives().get("x-internal"));
        assertTrue(
            LIBRARIES.contains(name(bundle)) || (HOST.contains(name(bundle)) && internal),
            name(bundle) + " exports " + export);
      }
    }
  }

  @Test
  void theApiIsNoInstalledBundleAndAllOthersAreActive() {
    assertFalse(bundles().stream().map(LayersTest::name).toList().contains("api"));
    bundles().forEach(bundle -> assertEquals(Bundle.ACTIVE, bundle.getState(), name(bundle)));
  }
}
