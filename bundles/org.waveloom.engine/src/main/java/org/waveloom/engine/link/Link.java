package org.waveloom.engine.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.waveloom.api.Block;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;

/** A wired link on one thread. As a trace, it shows the frame that its workspace is on. */
public final class Link implements Trace {
  private final Workspace workspace;
  private final Transmitter transmitter;
  private final Demapping end;
  private final Map<String, Step> probes;
  private final List<Wired<?>> blocks;
  private final List<Memory> memories;
  private final boolean memoryless;
  private final Frame frame;

  Link(
      Workspace workspace,
      Transmitter transmitter,
      Demapping end,
      Map<String, Step> probes,
      List<Wired<?>> blocks,
      boolean memoryless) {
    this.workspace = workspace;
    this.transmitter = transmitter;
    this.end = end;
    this.probes = probes;
    this.blocks = List.copyOf(blocks);
    this.memories = blocks.stream().flatMap(block -> block.declared().memories.stream()).toList();
    this.memoryless = memoryless && memories.isEmpty();
    this.frame = transmitter.frame("metric");
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Constellation constellation() {
    return transmitter.constellation.get();
  }

  @Override
  public List<Signal> signals(Probe probe) {
    Step step = probes.get(probe.name());
    if (step == null) {
      throw new IllegalArgumentException("the link has no point \"" + probe.name() + "\"");
    }
    return step.get();
  }

  /** Tells whether it recovers the carrier, in that slot or by its front end. */
  public boolean recovers() {
    return !Objects.equals(probes.get(Probe.RECOVERY.name()), probes.get(Probe.EQUALIZER.name()));
  }

  @Override
  public Optional<float[]> pulse() {
    return transmitter.pulse();
  }

  @Override
  public Optional<float[]> exposed(String name) {
    return blocks.stream()
        .flatMap(
            wired -> workspace.call(wired.site(), () -> wired.block().expose(name, frame)).stream())
        .findFirst();
  }

  @Override
  public Signal freshWaveform(int symbols) {
    return transmitter.freshWaveform(symbols);
  }

  @Override
  public int[] labels() {
    return end.labels.get();
  }

  @Override
  public Signal sent() {
    return end.sent.get();
  }

  @Override
  public Signal received() {
    return end.received.get();
  }

  @Override
  public float[][] llrs() {
    return end.llrs.get();
  }

  @Override
  public OptionalDouble operations() {
    return end.operations();
  }

  @Override
  public Errors rawErrors() {
    return end.rawErrors.get();
  }

  @Override
  public Errors errors() {
    return end.errors.get();
  }

  /** Returns its two ends, as instruments are connected to them. */
  public Terminals terminals() {
    return new Terminals(
        workspace, transmitter, Objects.requireNonNull(probes.get(Probe.EQUALIZER.name())));
  }

  /** Returns its demapper. */
  public Wired<Demapper> demapper() {
    return end.demapper;
  }

  /** Returns the features of the symbols that count, for a demapper that is symbolwise. */
  public float[][] features() {
    return end.countedFeatures();
  }

  /** Returns the names of the points of its chain, in order. */
  public List<String> probes() {
    return List.copyOf(probes.keySet());
  }

  /** Returns the symbols that the recovery should give: with pilots, without cyclic prefixes. */
  public List<Signal> sentSymbols() {
    return transmitter.withPilots.get();
  }

  /** Returns how its frames are filled. */
  public Layout layout() {
    return transmitter.blocks.layout();
  }

  /** Returns how many parts of a frame are known to err independently of each other. */
  public int independentParts() {
    Layout layout = layout();
    return !memoryless ? 1 : layout.codewords() > 0 ? layout.codewords() : layout.countedSymbols();
  }

  /** Tells whether a block adds the noise that the sweep's SNR stands for. */
  public boolean usesSweptNoise() {
    return blocks.stream().anyMatch(block -> block.declared().sweptNoise);
  }

  /** Returns the weights of its blocks. */
  public List<Model.Learned> weights() {
    return blocks.stream().flatMap(block -> block.declared().weights.stream()).toList();
  }

  /** Returns a copy of what its blocks carry into the next frame; none if any order will do. */
  public Map<String, float[]> state() {
    Map<String, float[]> state = new TreeMap<>();
    memories.forEach(memory -> state.put(memory.key(), memory.values().clone()));
    return state;
  }

  /** Gives its blocks the state that the frame before left; none starts them anew. */
  public void recall(Map<String, float[]> state) {
    memories.forEach(memory -> memory.recall(state));
  }

  /** Returns its blocks' own plots. */
  public List<Figure> figures() {
    return figures(site -> true);
  }

  /** Returns the plots of the blocks at some positions. */
  public List<Figure> figures(Predicate<Site> shown) {
    return blocks.stream()
        .filter(wired -> shown.test(wired.site()))
        .flatMap(wired -> workspace.call(wired.site(), () -> wired.block().figures()).stream())
        .toList();
  }

  /** Lets each block that has weights write its files. */
  public void save(Path folder) throws IOException {
    for (Wired<?> wired : blocks) {
      for (Block learner : wired.learners()) {
        learner.save(folder);
      }
    }
  }

  /** Returns the first block whose output in this frame is not finite. */
  public Optional<Site> firstNonFinite() {
    return end.data.firstNonFinite();
  }

  /** Returns the last block that turned a finite gradient into one that is not. */
  public Optional<Site> lastNonFiniteAdjoint() {
    return end.lastNonFiniteAdjoint();
  }
}
