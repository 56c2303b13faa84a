package org.waveloom.kit.contract;

import static org.waveloom.kit.contract.Trial.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.Pilots;
import org.waveloom.api.chain.Shaping;
import org.waveloom.kernels.Elementwise;

/** The rigs of the blocks that make the waveform. */
final class TransmitterRigs {
  private static final int SUBCARRIERS = 336;
  private static final int EXTENSION = 24;
  private static final double ROUNDING = 1e-4;

  /** Over 1024 symbols, filters with interference miss their mean energy by a few per cent. */
  private static final double SAMPLING = 0.15;

  private TransmitterRigs() {}

  static Rig modulation() {
    return Rig.of(
        Modulation.class,
        "qam",
        "symbol",
        TransmitterRigs::modulate,
        Clause.of("has unit mean power", TransmitterRigs::hasUnitPower));
  }

  private static Trial modulate(Modulation modulation, Stimulus stimulus) {
    Signal symbols = stimulus.trace().received();
    return new Trial(
        symbols.length(),
        Map.of("symbols", arrays(symbols)),
        frame -> {
          Constellation points = modulation.constellation(frame);
          Signal sent = modulation.modulate(symbols, frame);
          List<float[]> outputs = new ArrayList<>(List.of(points.probabilities()));
          outputs.addAll(arrays(points.points(), sent, modulation.demodulate(sent, frame)));
          return outputs;
        });
  }

  private static void hasUnitPower(Specimen specimen) {
    Constellation points = ((Modulation) specimen.create().block()).constellation();
    double power = 0;
    for (int label = 0; label < points.order(); label++) {
      power +=
          points.probabilities()[label]
              * Math.pow(Math.hypot(points.re()[label], points.im()[label]), 2);
    }
    double total = Elementwise.sum(points.probabilities());
    Breach.unless(
        Math.abs(power - 1) < ROUNDING && Math.abs(total - 1) < ROUNDING,
        "its mean power is %.4g and its probabilities add up to %.4g. Constellation.of scales both"
            + " to 1.",
        power,
        total);
  }

  static Rig pilots() {
    return Rig.of(
        Pilots.class,
        "ptrs",
        "layout",
        (pilots, stimulus) -> new Trial(1, Map.of(), frame -> arrays(known(pilots))),
        Clause.of("has unit mean power", TransmitterRigs::hasUnitPilots));
  }

  private static Signal[] known(Pilots pilots) {
    PilotLayout layout = pilots.layout();
    return Stream.concat(layout.tracking().stream(), layout.residual().stream())
        .map(PilotLayout.Group::symbols)
        .toArray(Signal[]::new);
  }

  private static void hasUnitPilots(Specimen specimen) {
    Signal[] known = known((Pilots) specimen.create().block());
    double energy = Stream.of(known).mapToDouble(TransmitterRigs::energy).sum();
    int count = Stream.of(known).mapToInt(Signal::length).sum();
    Breach.unless(
        Math.abs(energy - count) <= SAMPLING * count,
        "its pilots have a mean power of %.4g. Scale them to 1.",
        energy / count);
  }

  static Rig shaping() {
    return Rig.of(
        Shaping.class,
        "rrc",
        "symbol",
        TransmitterRigs::shape,
        Clause.of("sends unit energy per symbol", TransmitterRigs::hasUnitEnergy));
  }

  private static int wholeBlocks(Shaping shaping) {
    int block = shaping.blockSymbols();
    return (Surroundings.SYMBOLS + block - 1) / block * block;
  }

  private static Trial shape(Shaping shaping, Stimulus stimulus) {
    Signal symbols = stimulus.trace(wholeBlocks(shaping)).received();
    return new Trial(
        symbols.length(),
        Map.of("symbols", arrays(symbols)),
        frame -> {
          Signal waveform = shaping.transmit(symbols, frame);
          List<float[]> sent = arrays(waveform).stream().map(float[]::clone).toList();
          Signal received = shaping.receive(waveform, symbols.length(), frame);
          Breach.unless(
              Outputs.equal(sent, arrays(waveform)), "its receiver writes to the waveform.");
          ReceiverRigs.requireLength(received, symbols.length());
          return arrays(waveform, received);
        });
  }

  private static void hasUnitEnergy(Specimen specimen) {
    Shaping shaping = (Shaping) specimen.create().block();
    Signal symbols = specimen.usual().trace(wholeBlocks(shaping)).sent();
    Signal waveform = shaping.transmit(symbols, specimen.usual().frame());
    Breach.unless(
        waveform.samplesPerSymbol() == shaping.samplesPerSymbol(),
        "its waveform is marked with %s samples a symbol, not %s. Use Signal.withSampling.",
        waveform.samplesPerSymbol(),
        shaping.samplesPerSymbol());
    double gain = energy(waveform) / energy(symbols);
    Breach.unless(
        gain > 1 - SAMPLING && gain * shaping.efficiency() < 1 + SAMPLING,
        "its waveform has %.4g times the energy of the symbols, which would shift every SNR. Scale"
            + " its taps to unit energy.",
        gain);
  }

  private static double energy(Signal signal) {
    return Elementwise.dot(signal.re(), signal.re()) + Elementwise.dot(signal.im(), signal.im());
  }

  static Rig fdss() {
    return Rig.of(
        Fdss.class,
        "rrc",
        "subcarrier",
        (window, stimulus) ->
            new Trial(
                SUBCARRIERS,
                Map.of(),
                frame -> List.of(window.gains(SUBCARRIERS, EXTENSION, frame))),
        Clause.of("has a gain for each subcarrier", TransmitterRigs::coversAllocation));
  }

  private static void coversAllocation(Specimen specimen) {
    float[] gains = specimen.create().run(specimen.usual()).get(0);
    Breach.unless(
        gains.length == SUBCARRIERS,
        "it gives %d gains for %d subcarriers, a number that includes the extension.",
        gains.length,
        SUBCARRIERS);
    Breach.unless(Elementwise.dot(gains, gains) != 0, "all of its gains are zero.");
  }
}
