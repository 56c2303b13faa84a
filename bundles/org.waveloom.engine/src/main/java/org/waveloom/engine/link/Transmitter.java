package org.waveloom.engine.link;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.Shaping;

/** The chain from random bits to the channel's input. */
final class Transmitter {
  /** The blocks before the channel. The efficiency is as in {@link Facts}. */
  record Blocks(
      Wired<Modulation> modulation,
      Optional<PilotLayout> pilots,
      Optional<Wired<Shaping>> shaping,
      Optional<Wired<FrontEnd>> frontEnd,
      Optional<Wired<Code>> code,
      Layout layout,
      double efficiency) {}

  final Blocks blocks;
  final Framing framing;
  final Optional<Coding> coding;
  final Memo<Constellation> constellation;
  final Memo<List<Payload>> payloads;
  final Step mapped;
  final Step data;
  final Step withPilots;
  final Step symbols;
  final Step waveform;
  final Step output;

  private final Workspace workspace;
  private final Frame source;
  private final Frame fresh;
  private final Frame modulationFrame;
  private final Frame shapingFrame;

  Transmitter(Workspace workspace, Blocks blocks, int polarisations, Constellation nominal) {
    this.workspace = workspace;
    this.blocks = blocks;
    source = frame("data");
    fresh = frame("fresh data");
    shapingFrame = frame("shaping");
    Frame frontEndFrame = frame("front-end");
    framing = new Framing(blocks.pilots(), blocks.layout().dataSymbols());
    coding =
        blocks
            .code()
            .filter(code -> blocks.layout().codewords() > 0)
            .map(code -> new Coding(workspace, code, blocks.layout(), nominal.bitsPerSymbol()));
    modulationFrame = new BlockFrame(workspace, "modulation", () -> noiseVariance(nominal));
    constellation = new Memo<>(workspace, () -> constellation(modulationFrame));
    payloads =
        new Memo<>(workspace, () -> Stream.generate(this::payload).limit(polarisations).toList());
    Wired<Modulation> modulation = blocks.modulation();
    mapped = Step.first(workspace, modulation.site(), this::map);
    data =
        mapped.throughEach(
            modulation, (in, unused) -> modulation.block().modulate(in, modulationFrame));
    withPilots = data.rearranged(signal -> framing.withPilots(signal, source));
    symbols = withPilots.rearranged(signal -> framing.withPrefixes(signal, source));
    waveform =
        blocks
            .shaping()
            .map(s -> symbols.throughEach(s, (in, unused) -> s.block().transmit(in, shapingFrame)))
            .orElse(symbols);
    output =
        blocks
            .frontEnd()
            .map(
                f -> waveform.throughEach(f, (in, unused) -> f.block().transmit(in, frontEndFrame)))
            .orElse(waveform);
  }

  /** Returns the frame as a role sees it. */
  Frame frame(String role) {
    return new BlockFrame(workspace, role, () -> noiseVariance(constellation.get()));
  }

  /** The modulation itself is told the noise for the constellation that it was wired with. */
  private double noiseVariance(Constellation points) {
    return workspace
        .snr()
        .map(snr -> snr.noiseVariance(blocks.efficiency() * points.entropy(), points.peakPower()))
        .orElse(0.0);
  }

  private Constellation constellation(Frame frame) {
    Wired<Modulation> modulation = blocks.modulation();
    Constellation points =
        workspace.call(modulation.site(), () -> modulation.block().constellation(frame));
    if (modulation.isLearning(frame.tape()) && !frame.tape().tracks(points)) {
      throw new MissingGradient(modulation.site());
    }
    return points;
  }

  private Payload payload() {
    return coding.isPresent()
        ? coding.get().encode(source)
        : new Payload(
            Labels.draw(blocks.layout().dataSymbols(), constellation.get(), source), List.of());
  }

  private List<Signal> map() {
    return payloads.get().stream()
        .map(payload -> Labels.map(payload.labels(), constellation.get(), source))
        .toList();
  }

  Signal freshWaveform(int count) {
    int block = blocks.shaping().map(shaping -> shaping.block().blockSymbols()).orElse(1);
    int[] labels = Labels.draw((count + block - 1) / block * block, constellation.get(), fresh);
    Signal drawn =
        blocks.modulation().block().modulate(Labels.map(labels, constellation.get(), fresh), fresh);
    return blocks
        .shaping()
        .map(s -> workspace.call(s.site(), () -> s.block().transmit(drawn, fresh)))
        .orElse(drawn);
  }

  Optional<float[]> pulse() {
    return blocks
        .shaping()
        .flatMap(s -> workspace.call(s.site(), () -> s.block().pulse(shapingFrame)));
  }

  /** Returns the step behind the modulation's own undoing of what it did to the data symbols. */
  Step demodulate(Step received) {
    Wired<Modulation> modulation = blocks.modulation();
    return received.throughEach(
        modulation, (in, unused) -> modulation.block().demodulate(in, modulationFrame));
  }
}
