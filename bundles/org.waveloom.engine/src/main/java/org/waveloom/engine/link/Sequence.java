package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.waveloom.api.Block;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.ScenarioException;

/** The blocks of one link in the order of wiring, with the facts and the key that they lead to. */
final class Sequence {
  final Facts facts = new Facts();

  private final Workshop workshop;
  private final Model model;
  private final Problems problems;
  private final List<Wired<?>> blocks = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private String key = "";
  private boolean refused;

  Sequence(Workshop workshop, Model model, Problems problems) {
    this.workshop = workshop;
    this.model = model;
    this.problems = problems;
  }

  Workspace workspace() {
    return workshop.workspace();
  }

  /** Makes everything from here on depend on a fact that is no block. */
  void depend(Object fact) {
    key += fact + ";";
  }

  /** Wires the block in a slot, if there is one. */
  <B extends Block> Optional<Wired<B>> slot(LinkSpec spec, Kind slot, Class<B> kind) {
    return spec.block(slot).flatMap(block -> next(slot.toString(), block, kind));
  }

  /** Wires a block that later ones follow. */
  <B extends Block> Optional<Wired<B>> next(String role, BlockSpec spec, Class<B> kind) {
    Optional<Wired<B>> wired = aside(role, spec, kind);
    if (wired.isPresent()) {
      key = wired.get().key();
      blocks.add(wired.get());
      wired.get().declared().contributions.forEach(this::contribute);
    }
    return wired;
  }

  /** Wires a block that nothing follows. */
  <B extends Block> Optional<Wired<B>> aside(String role, BlockSpec spec, Class<B> kind) {
    try {
      Wired<B> wired = workshop.block(key, role, spec, facts, model).as(kind);
      notices.addAll(wired.declared().notices);
      return Optional.of(wired);
    } catch (ScenarioException mistake) {
      problems.addAll(mistake);
      refused = true;
      return Optional.empty();
    }
  }

  void contribute(String name, double value) {
    facts.contributions.merge(name, value, Double::sum);
  }

  /** Returns a part of the forward pass that all links with these blocks so far have in common. */
  <T> T shared(String name, Supplier<T> maker) {
    return workshop.shared(key + "/" + name, maker);
  }

  /** Tells whether a plugin has refused the link. */
  boolean isRefused() {
    return refused;
  }

  List<Wired<?>> blocks() {
    return blocks;
  }

  List<String> notices() {
    return notices;
  }
}
