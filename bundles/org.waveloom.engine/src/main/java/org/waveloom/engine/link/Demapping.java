package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;
import org.waveloom.api.chain.SymbolwiseDemapper;
import org.waveloom.api.metric.Trace;

/** The end of the chain: LLRs, decoding, and the part of a frame that metrics count. */
final class Demapping {
  final Step data;
  final Memo<int[]> labels;
  final Memo<Signal> sent;
  final Memo<Signal> received;
  final Memo<float[][]> llrs;
  final Memo<Trace.Errors> rawErrors;
  final Memo<Trace.Errors> errors;

  private final Workspace workspace;
  private final Transmitter transmitter;
  private final Step recovered;
  final Wired<Demapper> demapper;
  private final Frame frame;

  /** The data symbols that count: so many, from the first. */
  private final int first;

  private final int count;
  private final Memo<List<float[][]>> allLlrs;

  private record Input(
      Signal symbols,
      Constellation constellation,
      Signal residualPilots,
      Signal sentResidualPilots,
      Optional<int[]> labels,
      Frame frame)
      implements Received {}

  Demapping(
      Workspace workspace,
      Transmitter transmitter,
      Step recovered,
      int fringe,
      Wired<Demapper> demapper) {
    Layout layout = transmitter.blocks.layout();
    first = fringe;
    count =
        Math.max(
            0,
            Math.min(layout.lead() + layout.countedSymbols(), layout.dataSymbols() - fringe)
                - fringe);
    this.workspace = workspace;
    this.transmitter = transmitter;
    this.recovered = recovered;
    this.demapper = demapper;
    frame = transmitter.frame("demapper");
    data =
        transmitter.demodulate(
            recovered.rearranged(signal -> transmitter.framing.data(signal, frame)));
    allLlrs = new Memo<>(workspace, this::demapAll);
    labels = new Memo<>(workspace, this::countedLabels);
    sent = new Memo<>(workspace, () -> counted(transmitter.mapped.get()));
    received = new Memo<>(workspace, () -> counted(data.get()));
    llrs = new Memo<>(workspace, () -> countedPlanes(allLlrs.get()));
    rawErrors = new Memo<>(workspace, () -> Labels.compare(labels.get(), llrs.get(), frame));
    errors = new Memo<>(workspace, this::decode);
  }

  private List<float[][]> demapAll() {
    List<float[][]> all = new ArrayList<>();
    for (int polarisation = 0; polarisation < data.get().size(); polarisation++) {

      all.add(demap(input(polarisation), transmitter.payloads.get().get(polarisation).labels()));
    }
    return all;
  }

  private Input input(int polarisation) {
    Framing framing = transmitter.framing;
    return new Input(
        data.get().get(polarisation),
        transmitter.constellation.get(),
        framing.residualPilots(recovered.get().get(polarisation), frame),
        framing.sentResidualPilots(),
        Optional.of(transmitter.payloads.get().get(polarisation).labels()),
        frame);
  }

  float[][] countedFeatures() {
    SymbolwiseDemapper block = (SymbolwiseDemapper) demapper.block();
    List<float[][]> all = new ArrayList<>();
    for (int polarisation = 0; polarisation < data.get().size(); polarisation++) {
      Input input = input(polarisation);
      all.add(workspace.call(demapper.site(), () -> block.features(input)));
    }
    return countedPlanes(all);
  }

  private float[][] demap(Input input, int[] sentLabels) {
    float[][] planes = new float[input.constellation().bitsPerSymbol()][];
    Arrays.setAll(planes, bit -> frame.floats(input.symbols().length()));
    workspace.run(demapper.site(), () -> demapper.block().demap(input, planes));
    if (!Arrays.stream(planes).allMatch(Step::isFinite)) {
      throw new BlockFailure(
          data.firstNonFinite().orElse(demapper.site()), "returned NaN or infinity");
    }
    Tape tape = workspace.tape();
    if ((tape.tracks(input.symbols()) || demapper.isLearning(tape)) && !tape.tracks(planes[0])) {
      throw new MissingGradient(demapper.site());
    }
    if (workspace.training().isEmpty()) {
      workspace.run(demapper.site(), () -> demapper.block().adapt(input, sentLabels));
    }
    return planes;
  }

  OptionalDouble operations() {
    return workspace.call(demapper.site(), () -> demapper.block().operations());
  }

  private int[] countedLabels() {
    List<Payload> payloads = transmitter.payloads.get();

    int[] counted = frame.ints(payloads.size() * count);
    for (int polarisation = 0; polarisation < payloads.size(); polarisation++) {
      System.arraycopy(
          payloads.get(polarisation).labels(), first, counted, polarisation * count, count);
    }
    return counted;
  }

  private Signal counted(List<Signal> signals) {
    return signals
        .get(0)
        .withSamples(
            joined(signals.stream().map(Signal::re).toList()),
            joined(signals.stream().map(Signal::im).toList()));
  }

  private float[][] countedPlanes(List<float[][]> all) {
    float[][] planes = new float[all.get(0).length][];
    Arrays.setAll(planes, bit -> joined(all.stream().map(own -> own[bit]).toList()));
    return planes;
  }

  /** Returns the counted part of each polarisation, one after the other. */
  private float[] joined(List<float[]> polarisations) {

    if (polarisations.size() == 1 && polarisations.get(0).length == count) {
      return polarisations.get(0);
    }
    float[] joined = frame.floats(polarisations.size() * count);
    for (int i = 0; i < polarisations.size(); i++) {
      new Runs().add(first, i * count, count).copy(polarisations.get(i), joined, frame.tape());
    }
    return joined;
  }

  private Trace.Errors decode() {
    if (transmitter.coding.isPresent()) {
      return transmitter.coding.get().decode(transmitter.payloads.get(), allLlrs.get(), frame);
    }
    Trace.Errors raw = rawErrors.get();
    return new Trace.Errors(raw.wrongBits(), raw.bits(), Integer.signum(raw.wrongBits()), 1);
  }

  /** Returns the last block that turned a finite gradient into one that is not. */
  Optional<Site> lastNonFiniteAdjoint() {
    return data.hasFiniteGradient() ? data.lastNonFiniteAdjoint() : Optional.of(demapper.site());
  }
}
