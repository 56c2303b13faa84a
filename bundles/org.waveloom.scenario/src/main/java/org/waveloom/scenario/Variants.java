package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Spelling;

/** Reads {@code variants} and {@code compare} into the list of variants. */
final class Variants {
  private static final int MOST = 1000;

  private final Settings top;
  private final Node.Mapping link;
  private final Reading reading;
  private final List<Variant> variants = new ArrayList<>();

  private Variants(Settings top, Node.Mapping link, Reading reading) {
    this.top = top;
    this.link = link;
    this.reading = reading;
  }

  static List<Variant> read(Settings top, Node.Mapping link, Reading reading) {
    Variants reader = new Variants(top, link, reading);
    top.find("variants", Node.class).ifPresent(reader::addNamed);
    top.find("compare", String.class).ifPresent(reader::addCompared);
    if (reader.variants.isEmpty()) {
      reader.add("default", Node.Mapping.empty(link.place()), false);
    }
    return List.copyOf(reader.variants);
  }

  private void addNamed(Node node) {
    if (!(node instanceof Node.Mapping named) || named.entries().size() > MOST) {
      reading.mismatch(
          node, "variants", "up to " + MOST + " names, each with the slots it replaces");
      return;
    }
    named
        .entries()
        .forEach(
            (name, entry) -> {
              if (name.isBlank()) {
                reading.problems().add(entry.place(), "a variant needs a name.");
              } else if (entry.value() instanceof Node.Mapping slots) {
                add(name, new Node.Mapping(slots.entries(), entry.place()), false);
              } else if (entry.value() instanceof Node.Scalar blank && blank.text().isEmpty()) {
                add(name, Node.Mapping.empty(entry.place()), false);
              } else if (!entry.value().isNone()) {
                reading.mismatch(
                    entry.value(), name, "the slots it replaces, as in {demapper: max-log}, or {}");
              }
            });
  }

  private void add(String name, Node.Mapping slots, boolean candidate) {
    Set<String> names =
        top.written().section("variants").map(all -> all.entries().keySet()).orElse(Set.of());
    Loans loans = new Loans(names, variants, reading);
    Node.Mapping own = loans.resolve(link.overlaid(slots.without(Set.of("train"))));
    boolean ownTraining = slots.entries().containsKey("train");
    variants.add(
        new Variant(
            name,
            own,
            top.find("metrics", Node.class).orElseThrow(),
            ownTraining ? slots.get("train") : top.find("train", Node.class),
            ownTraining,
            candidate,
            loans.found(),
            slots.place()));
  }

  /** The link's own plugin comes first, as the reference, and keeps its parameters. */
  private void addCompared(String name) {
    Place place = top.written().placeOf("compare");
    Optional<Kind> kind = Kind.named(name).filter(k -> k != Kind.METRIC && k != Kind.OPTIMIZER);
    if (kind.isEmpty()) {
      List<String> known = new ArrayList<>(Kind.names());
      known.removeAll(List.of(Kind.METRIC.toString(), Kind.OPTIMIZER.toString()));
      reading
          .problems()
          .add(place, "compare cannot be \"%s\". %s".formatted(name, Spelling.remedy(name, known)));
      return;
    }
    Optional<BlockSite> found = BlockSite.find(link, kind.get(), reading.catalog(), place);
    if (found.isEmpty()) {
      reading
          .problems()
          .add(
              place, "the link has no %s to compare: give it one to stand in for.".formatted(name));
      return;
    }
    BlockSite site = found.get();
    List<String> types = new ArrayList<>(reading.catalog().names(kind.get()));
    site.type()
        .ifPresent(own -> types.sort((a, b) -> Boolean.compare(b.equals(own), a.equals(own))));
    for (String type : types) {
      if (variants.stream().noneMatch(variant -> variant.name().equals(type))) {
        boolean own = site.type().filter(type::equals).isPresent();
        InstalledPlugin plugin = reading.catalog().find(kind.get(), type).orElseThrow();
        add(type, own ? Node.Mapping.empty(place) : site.replacedBy(plugin), !own);
      }
    }
  }
}
