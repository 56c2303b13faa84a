package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.waveloom.api.Block;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.metric.Probe;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.Spelling;

/**
 * Wires one link, and then the metrics and optimizers that work on it. Mistakes are reported, and
 * wiring goes on where it can, so that one pass finds them all.
 */
public final class Assembly {
  private final Workshop workshop;
  private final Sequence sequence;
  private final Problems problems;
  private final Map<String, Step> probes = new LinkedHashMap<>();
  private Optional<Link> link = Optional.empty();
  private double waveformRate = 1;
  private int fringe;

  /**
   * What a link is wired for.
   *
   * @param model holds its weights
   * @param sweptNoise whether frames will have an SNR
   * @param training whether labels are drawn directly, so that the code only sets rate and length
   * @param symbols the data symbols in a frame, where training sets them
   */
  public record Use(Model model, boolean sweptNoise, boolean training, Optional<Integer> symbols) {}

  private Assembly(Workshop workshop, Use use, Problems problems) {
    this.workshop = workshop;
    this.problems = problems;
    this.sequence = new Sequence(workshop, use.model(), problems);
  }

  /**
   * Wires a link.
   *
   * @throws BlockFailure if a plugin fails other than by refusing the link
   */
  public static Assembly of(Workshop workshop, LinkSpec spec, Use use, Problems problems) {
    Assembly first = of(workshop, spec, use, Foresight.NONE, problems);
    Foresight foresight = first.foresight();
    return foresight.equals(Foresight.NONE) ? first : of(workshop, spec, use, foresight, problems);
  }

  /** Returns what earlier blocks need to know of later ones, now that all are there. */
  private Foresight foresight() {
    boolean asked = sequence.blocks().stream().anyMatch(block -> block.declared().looksAhead);
    boolean coded = link.map(wired -> wired.layout().codewords() > 0).orElse(false);
    return new Foresight(
        coded ? fringe : 0, asked ? new TreeMap<>(sequence.facts.contributions) : Map.of());
  }

  private static Assembly of(
      Workshop workshop, LinkSpec spec, Use use, Foresight foresight, Problems problems) {
    Assembly assembly = new Assembly(workshop, use, problems);
    assembly.sequence.facts.foresight = foresight;
    assembly.sequence.depend(foresight);
    if (spec.canBeWired()) {
      new TransmitterWiring(assembly.sequence, spec, use, problems)
          .wire()
          .ifPresent(transmitter -> assembly.complete(spec, transmitter));
    }
    return assembly;
  }

  /** Returns the link, unless a mistake left too little of it. */
  public Optional<Link> link() {
    return link;
  }

  /** Returns what the blocks want the user to know. */
  public List<String> notices() {
    return sequence.notices();
  }

  private void complete(LinkSpec spec, Transmitter transmitter) {
    probes.put(Probe.MODULATION.name(), transmitter.data);
    probes.put(Probe.PILOTS.name(), transmitter.symbols);
    probes.put(Probe.SHAPING.name(), transmitter.waveform);
    probes.put(Probe.FRONT_END.name(), transmitter.output);
    waveformRate = transmitter.blocks.shaping().map(s -> s.block().samplesPerSymbol()).orElse(1.0);
    double inputRate = sequence.facts.samplesPerSymbol;
    List<Wired<Channel>> channels = new ArrayList<>();
    Step channel = channel(spec, transmitter, channels);
    if (Math.abs(sequence.facts.samplesPerSymbol / inputRate - 1) > 1e-9) {
      problems.add(
          spec.placeOf("channel"),
          "the channel ends at another sample rate than it starts at: resample back at its end.");
    }
    sequence.facts.samplesPerSymbol = 1;
    spec.block(Kind.EQUALIZER).ifPresent(unused -> sequence.contribute("equalizer", 1));
    spec.block(Kind.FRONT_END).ifPresent(unused -> sequence.contribute("front-end", 1));
    Receiver receiver =
        sequence.shared(
            "receiver", () -> new Receiver(workshop.workspace(), transmitter, channels, channel));
    Step step = receiver.symbols;
    probes.put(Probe.RECEIVER.name(), step);
    step =
        receive(
            Kind.EQUALIZER,
            sequence.slot(spec, Kind.EQUALIZER, Equalizer.class),
            b -> b::equalize,
            transmitter,
            receiver,
            step);
    Optional<Wired<Recovery>> tracking =
        sequence.slot(spec, Kind.RECOVERY, Recovery.class).or(() -> ownRecovery(transmitter));
    Step recovered = receive(Kind.RECOVERY, tracking, b -> b::recover, transmitter, receiver, step);
    for (Wired<?> wired : sequence.blocks()) {
      fringe = wired.block() instanceof Recovery recovery ? recovery.fringe() : fringe;
    }
    boolean memoryless =
        channels.stream().allMatch(entry -> entry.block().isMemoryless())
            && List.of(Kind.PILOTS, Kind.FRONT_END, Kind.EQUALIZER, Kind.RECOVERY).stream()
                .allMatch(slot -> spec.block(slot).isEmpty());
    Workspace workspace = workshop.workspace();
    link =
        sequence
            .slot(spec, Kind.DEMAPPER, Demapper.class)
            .map(
                d ->
                    sequence.shared(
                        "end", () -> new Demapping(workspace, transmitter, recovered, fringe, d)))
            .map(
                end ->
                    new Link(workspace, transmitter, end, probes, sequence.blocks(), memoryless));
  }

  /**
   * An entry's role counts only entries of its type, so inserting another leaves its noise alone.
   */
  private Step channel(LinkSpec spec, Transmitter transmitter, List<Wired<Channel>> wired) {
    Map<String, Integer> seen = new HashMap<>();
    Step step = transmitter.output;
    for (BlockSpec entry : spec.channels()) {
      int occurrence = seen.merge(entry.plugin().type(), 1, Integer::sum);
      String name = entry.plugin().type() + (occurrence > 1 ? "#" + occurrence : "");
      Optional<Wired<Channel>> channel = sequence.next("channel." + name, entry, Channel.class);
      if (channel.isPresent()) {
        step = impair(step, channel.get(), transmitter);
        sequence.facts.samplesPerSymbol *= channel.get().block().rateChange();
        probes.putIfAbsent(name, step);
        wired.add(channel.get());
      }
    }
    probes.put(Probe.CHANNEL.name(), step);
    return step;
  }

  private Step impair(Step input, Wired<Channel> channel, Transmitter transmitter) {
    Frame frame = transmitter.frame(channel.site().role());
    return sequence.shared(
        "output", () -> input.through(channel, all -> channel.block().applyToAll(all, frame)));
  }

  private Optional<Wired<Recovery>> ownRecovery(Transmitter transmitter) {
    return transmitter
        .blocks
        .frontEnd()
        .flatMap(f -> workshop.workspace().call(f.site(), f.block()::recovery).map(f::inPlace));
  }

  private <B extends Block> Step receive(
      Kind slot,
      Optional<Wired<B>> wired,
      Function<B, Function<Reception, Signal>> method,
      Transmitter transmitter,
      Receiver receiver,
      Step input) {
    Frame frame = transmitter.frame(slot.toString());
    Step step = input;
    if (wired.isPresent()) {
      Function<Reception, Signal> work = method.apply(wired.get().block());
      Step.Work each =
          (symbols, polarisation) -> work.apply(receiver.reception(symbols, polarisation, frame));
      step =
          sequence.shared(
              slot.toString(),
              () ->
                  input
                      .throughEach(wired.get(), each)
                      .expecting(() -> input.get().get(0).length()));
    }
    probes.put(slot.toString(), step);
    return step;
  }

  /** Wires a metric or an optimizer behind the link, if there is a link and it has no mistake. */
  public <B extends Block> Optional<Wired<B>> attach(BlockSpec spec, Class<B> kind) {
    if (link.isEmpty()) {
      return Optional.empty();
    }
    for (Probe probe : spec.settings().within(Probe.class).toList()) {
      if (!probes.containsKey(probe.name())) {
        problems.add(
            spec.place(),
            "the link has no point \"%s\". %s"
                .formatted(probe.name(), Spelling.remedy(probe.name(), probes.keySet())));
        return Optional.empty();
      }
    }
    sequence.facts.samplesPerSymbol = waveformRate;
    return sequence.aside(spec.plugin().kind().toString(), spec, kind);
  }
}
