package org.waveloom.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Setup;
import org.waveloom.engine.result.Setup.PluginVersion;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.plot.Markup;
import org.waveloom.plot.Pen;

/** The sections that say what was run: the links, the scenario and the plugins. */
record SetupSections(Page page, Results results) {
  private static final int HASH_DIGITS = 12;

  /** Writes the chain once, and names variants only at the slots in which they differ. */
  void links() {
    List<String> slots = slots();
    if (!slots.isEmpty()) {
      page.section(
          "Link",
          results.variants().size() > 1 ? "Variants are named where they differ." : "",
          () -> {
            page.body().open("dl", "class", "link");
            slots.forEach(this::slot);
            page.body().close();
          });
    }
  }

  void scenario() {
    Setup setup = results.setup();
    String loops = setup.vectorized() ? "vector" : "scalar";
    page.section(
        "Scenario",
        setup
            .cluster()
            .map(
                cluster ->
                    "Run on " + cluster.get("master") + " as " + cluster.get("application") + ".")
            .orElse(
                "Run on "
                    + Numerals.count(setup.threads(), "thread")
                    + " with the "
                    + loops
                    + " loops."),
        () -> {
          page.folded("Scenario file", () -> page.body().element("pre", setup.yaml()));
          page.folded("Plugin versions", this::plugins);
        });
  }

  /** Merges the variants' slots, each of which is in the order of the chain. */
  private List<String> slots() {
    List<String> slots = new ArrayList<>();
    for (VariantResult variant : results.variants()) {
      int next = 0;
      for (String slot : variant.link().keySet()) {
        if (!slots.contains(slot)) {
          slots.add(next, slot);
        }
        next = slots.indexOf(slot) + 1;
      }
    }
    return slots;
  }

  private void slot(String slot) {
    List<VariantResult> variants = results.variants();
    Map<String, List<Integer>> users = new LinkedHashMap<>();
    for (int index = 0; index < variants.size(); index++) {
      String block = variants.get(index).link().getOrDefault(slot, "none");
      users.computeIfAbsent(block, key -> new ArrayList<>()).add(index);
    }
    Markup html = page.body().open("div").element("dt", slot);
    users.forEach(
        (block, indices) -> {
          html.open("dd").element("code", block);
          for (int index : users.size() > 1 ? indices : List.<Integer>of()) {
            html.text(" ").open("span", "class", "chip").trusted(Pen.of(index).swatch());
            html.text(variants.get(index).name()).close();
          }
          html.close();
        });
    html.close();
  }

  private void plugins() {
    Table table = new Table(page.body()).text("Kind").text("Type").text("Bundle");
    table.text("Version").text("SHA-256");
    for (PluginVersion plugin : results.setup().plugins()) {
      String hash = plugin.hash().substring(0, Math.min(HASH_DIGITS, plugin.hash().length()));
      table.row().text(plugin.kind()).text(plugin.type()).text(plugin.bundle());
      table.text(plugin.version()).text(hash, "code");
    }
    table.end();
  }
}
