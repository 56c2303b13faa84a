package org.waveloom.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.kernels.RandomStreams;

/** A link whose facts a test sets directly. It starts as QPSK at 3.93216 GBd and 120 GHz. */
public final class TestWiring implements Wiring {
  public double symbolRate = 3.93216e9;
  public double carrier = 120e9;
  public double samplesPerSymbol = 1;
  public int polarisations = 1;
  public Constellation constellation =
      Constellation.of(new double[] {1, 1, -1, -1}, new double[] {1, -1, 1, -1});
  public Optional<PilotLayout> pilots = Optional.empty();
  public OptionalInt dataSymbols = OptionalInt.empty();
  public double informationBitsPerSymbol = 2;
  public Set<String> setParameters = Set.of();
  public final List<String> notices = new ArrayList<>();
  public final Map<String, float[]> weights = new LinkedHashMap<>();
  public boolean startsAtRandom;
  private final Map<String, Double> contributions = new HashMap<>();

  @Override
  public double symbolRate() {
    return symbolRate;
  }

  @Override
  public double carrier() {
    return carrier;
  }

  @Override
  public double samplesPerSymbol() {
    return samplesPerSymbol;
  }

  @Override
  public int polarisations() {
    return polarisations;
  }

  @Override
  public Constellation constellation() {
    return constellation;
  }

  @Override
  public Optional<PilotLayout> pilots() {
    return pilots;
  }

  @Override
  public OptionalInt dataSymbols() {
    return dataSymbols;
  }

  @Override
  public double informationBitsPerSymbol() {
    return informationBitsPerSymbol;
  }

  @Override
  public void useSweptNoise() {}

  @Override
  public boolean isSet(String parameter) {
    return setParameters.contains(parameter);
  }

  @Override
  public void notice(String message) {
    notices.add(message);
  }

  @Override
  public void contribute(String name, double value) {
    contributions.merge(name, value, Double::sum);
  }

  @Override
  public OptionalDouble contributed(String name) {
    Double sum = contributions.get(name);
    return sum == null ? OptionalDouble.empty() : OptionalDouble.of(sum);
  }

  @Override
  public RandomStream random() {
    return RandomStreams.open(1);
  }

  @Override
  public float[] learn(Weights declared) {
    startsAtRandom |= declared.isRandom();
    return weights.computeIfAbsent(declared.name(), name -> declared.initial().clone());
  }
}
