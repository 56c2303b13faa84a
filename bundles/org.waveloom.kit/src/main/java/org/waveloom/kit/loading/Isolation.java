package org.waveloom.kit.loading;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps any bundle from being wired to a user's. Otherwise a bundle that exports and imports a
 * package would run the classes of its own old version, or another plugin's copy of a library.
 */
final class Isolation implements ResolverHook {
  private final Set<Bundle> isolated = ConcurrentHashMap.newKeySet();

  void add(Bundle bundle) {
    isolated.add(bundle);
  }

  void remove(Bundle bundle) {
    isolated.remove(bundle);
  }

  boolean covers(Bundle bundle) {
    return isolated.contains(bundle);
  }

  @Override
  public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> offers) {
    offers.removeIf(
        offer ->
            covers(offer.getRevision().getBundle())
                && !offer.getRevision().equals(requirement.getRevision()));
  }

  /** Two versions of a singleton, too, stand side by side during a swap. */
  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> rivals) {
    if (covers(singleton.getRevision().getBundle())) {
      rivals.clear();
    }
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}
}
