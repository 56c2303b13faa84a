package org.waveloom.engine.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;

/** What is known of a link at one stage of its wiring. Each block gets its own copy. */
final class Facts {
  Optional<Double> symbolRate = Optional.empty();
  Optional<Double> carrier = Optional.empty();
  int polarisations = 1;
  boolean sweptNoise;
  double samplesPerSymbol = 1;
  Optional<Constellation> constellation = Optional.empty();
  Optional<PilotLayout> pilots = Optional.empty();
  OptionalInt dataSymbols = OptionalInt.empty();

  /** The share of a symbol's entropy that is information, net of code, pilots and prefixes. */
  double efficiency = 1;

  Map<String, Double> contributions = new HashMap<>();

  Foresight foresight = Foresight.NONE;

  Facts copy() {
    Facts copy = new Facts();
    copy.symbolRate = symbolRate;
    copy.carrier = carrier;
    copy.polarisations = polarisations;
    copy.sweptNoise = sweptNoise;
    copy.samplesPerSymbol = samplesPerSymbol;
    copy.constellation = constellation;
    copy.pilots = pilots;
    copy.dataSymbols = dataSymbols;
    copy.efficiency = efficiency;
    copy.contributions = new HashMap<>(contributions);
    copy.foresight = foresight;
    return copy;
  }
}
