package org.waveloom.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Problems;

class LoansTest {
  private static final BundleContext NO_PLUGINS =
      (BundleContext)
          Proxy.newProxyInstance(
              BundleContext.class.getClassLoader(),
              new Class<?>[] {BundleContext.class},
              (proxy, method, arguments) -> null);

  /** As a variant, "base" is a mistake here, since it is no earlier one. */
  private static int mistakes(Catalog catalog, Path folder) {
    Problems problems = new Problems();
    Node link =
        Source.parse("demapper: {from: base}", line -> new Place("a", line, List.of(folder)));
    new Loans(Set.of("base"), List.of(), new Reading(catalog, problems))
        .resolve((Node.Mapping) link);
    return problems.all().size();
  }

  @Test
  void aWorkersCopyOfAFolderComesBeforeAVariantOfItsName(@TempDir Path folder) {
    Catalog catalog = Catalog.of(NO_PLUGINS);
    assertEquals(1, mistakes(catalog, folder));
    catalog.files().substitute("base", folder);
    assertEquals(0, mistakes(catalog, folder));
  }
}
