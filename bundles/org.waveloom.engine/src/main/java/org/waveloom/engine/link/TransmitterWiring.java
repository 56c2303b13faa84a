package org.waveloom.engine.link;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.Pilots;
import org.waveloom.api.chain.Shaping;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.text.Problems;

/** Wires the blocks before the channel. The code comes last, as the others set its frame. */
record TransmitterWiring(Sequence sequence, LinkSpec spec, Assembly.Use use, Problems problems) {
  Optional<Transmitter> wire() {
    Facts facts = sequence.facts;
    facts.symbolRate = spec.symbolRate();
    facts.carrier = spec.carrier();
    facts.polarisations = spec.polarisations();
    facts.sweptNoise = use.sweptNoise();
    sequence.depend(
        List.of(
            facts.symbolRate, facts.carrier, facts.polarisations, facts.sweptNoise, spec.frame()));
    Optional<Wired<Modulation>> modulation = sequence.slot(spec, Kind.MODULATION, Modulation.class);
    if (modulation.isEmpty()) {
      return Optional.empty();
    }
    Workspace workspace = sequence.workspace();
    Constellation constellation =
        workspace.call(modulation.get().site(), () -> modulation.get().block().constellation());
    facts.constellation = Optional.of(constellation);
    facts.pilots =
        sequence
            .slot(spec, Kind.PILOTS, Pilots.class)
            .map(pilots -> workspace.call(pilots.site(), () -> pilots.block().layout()));
    Optional<Wired<Shaping>> shaping = sequence.slot(spec, Kind.SHAPING, Shaping.class);
    facts.samplesPerSymbol = shaping.map(s -> s.block().samplesPerSymbol()).orElse(1.0);
    facts.efficiency =
        facts.pilots.map(TransmitterWiring::dataShare).orElse(1.0)
            * shaping.map(s -> s.block().efficiency()).orElse(1.0);
    Optional<Wired<FrontEnd>> frontEnd = sequence.slot(spec, Kind.FRONT_END, FrontEnd.class);
    facts.samplesPerSymbol *= frontEnd.map(f -> f.block().rateChange()).orElse(1.0);
    long unit = Layout.unit(facts.pilots, shaping.map(s -> s.block().blockSymbols()).orElse(1));
    if (unit > Layout.MOST_SYMBOLS) {
      problems.add(
          spec.placeOf("pilots"),
          "the blocks of pilots and shaping only meet after %d symbols: make one a multiple of the other."
              .formatted(unit));
      return Optional.empty();
    }
    facts.dataSymbols =
        Layout.proposed(
            spec.frame().map(frame -> Math.max(1, frame - 2 * facts.foresight.fringe())),
            (int) unit);
    Optional<Wired<Code>> code = sequence.slot(spec, Kind.CODE, Code.class);
    if (sequence.isRefused()) {
      return Optional.empty();
    }
    return layout((int) unit, code, constellation)
        .map(
            layout ->
                new Transmitter.Blocks(
                    modulation.get(),
                    facts.pilots,
                    shaping,
                    frontEnd,
                    code,
                    layout,
                    facts.efficiency))
        .map(blocks -> share(blocks, constellation));
  }

  private static double dataShare(PilotLayout pilots) {
    return (double) pilots.dataPositions().length / (pilots.block() + pilots.cyclicPrefix());
  }

  private Optional<Layout> layout(int unit, Optional<Wired<Code>> wired, Constellation points) {
    Layout layout = Layout.uncoded(spec.frame(), unit);
    if (wired.isPresent()) {
      Code code = wired.get().block();
      int fringe = sequence.facts.foresight.fringe();
      layout = Layout.coded(spec.frame(), unit, fringe, code, points.bitsPerSymbol());
      if (layout.codewords() == 0) {
        problems.add(
            spec.placeOf("frame"),
            "frame is too short for a codeword of %d bits: raise it to %d, or leave it out."
                .formatted(
                    code.codedBits(),
                    (code.codedBits() - 1) / points.bitsPerSymbol() + 1 + 2 * fringe));
        return Optional.empty();
      }
      if (!points.isUniform() && !use.training()) {
        problems.add(
            spec.placeOf("code"),
            "a code gives equally likely labels, but this modulation's are not: remove the code,"
                + " and measure bmi.");
        return Optional.empty();
      }
      double rate = (double) code.informationBits() / code.codedBits();
      sequence.facts.efficiency *= rate;
      sequence.contribute("code-rate", rate);
    }
    if (use.training()) {
      layout = Layout.uncoded(Optional.of(use.symbols().orElse(layout.countedSymbols())), unit);
    } else if (spec.frame().filter(frame -> frame % unit != 0).isPresent()) {
      sequence
          .notices()
          .add(
              "frame is no multiple of %d, the data symbols in a block, so %d positions carry padding."
                  .formatted(unit, layout.dataSymbols() - layout.countedSymbols()));
    }
    return Optional.of(layout);
  }

  private Transmitter share(Transmitter.Blocks blocks, Constellation nominal) {
    sequence.facts.dataSymbols = OptionalInt.of(blocks.layout().dataSymbols());
    sequence.depend(blocks.layout());
    return sequence.shared(
        "transmitter",
        () -> new Transmitter(sequence.workspace(), blocks, spec.polarisations(), nominal));
  }
}
