package org.waveloom.engine.link;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.RandomStream;
import org.waveloom.api.SetupException;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.kernels.RandomStreams;

/** Answers one block's questions about the link, and notes what the block declares. */
final class BlockWiring implements Wiring {
  private final Site site;
  private final Set<String> written;
  private final Facts facts;
  private final Model model;
  private final RandomStream random;
  private final Declared declared;

  BlockWiring(Site site, Set<String> written, Facts facts, Model model, long seed, Declared into) {
    this.site = site;
    this.written = Set.copyOf(written);
    this.facts = facts;
    this.model = model;
    this.random = RandomStreams.open(RandomStreams.address(seed, "start of " + site.role()));
    this.declared = into;
  }

  @Override
  public double symbolRate() {
    return facts.symbolRate.orElseThrow(
        () -> needs("the symbol rate", "symbol-rate, as in 32 GBd"));
  }

  @Override
  public double carrier() {
    return facts.carrier.orElseThrow(
        () -> needs("the carrier frequency", "carrier, as in 120 GHz"));
  }

  private SetupException needs(String what, String key) {
    return new SetupException(site + " needs " + what + ": set link." + key);
  }

  @Override
  public double samplesPerSymbol() {
    return facts.samplesPerSymbol;
  }

  @Override
  public int polarisations() {
    return facts.polarisations;
  }

  @Override
  public Constellation constellation() {
    return facts.constellation.orElseThrow(
        () -> new IllegalStateException("a modulation cannot ask for the constellation"));
  }

  @Override
  public Optional<PilotLayout> pilots() {
    return facts.pilots;
  }

  @Override
  public OptionalInt dataSymbols() {
    return facts.dataSymbols;
  }

  @Override
  public double informationBitsPerSymbol() {
    return facts.efficiency * constellation().entropy();
  }

  @Override
  public void useSweptNoise() {
    if (!facts.sweptNoise) {
      throw new SetupException(
          site
              + " needs a noise level: add snr or ebn0 to sweep, as in sweep: {snr: 0..20 step 2}");
    }
    declared.sweptNoise = true;
  }

  @Override
  public boolean isSet(String parameter) {
    return written.contains(parameter);
  }

  @Override
  public void notice(String message) {
    declared.notices.add(message);
  }

  @Override
  public void contribute(String name, double value) {
    declared.contributions.merge(name, value, Double::sum);
  }

  @Override
  public OptionalDouble contributed(String name) {
    return find(facts.contributions, name);
  }

  @Override
  public OptionalDouble contributedAnywhere(String name) {
    declared.looksAhead = true;
    return find(facts.foresight.contributions(), name);
  }

  private static OptionalDouble find(Map<String, Double> sums, String name) {
    Double sum = sums.get(name);
    return sum == null ? OptionalDouble.empty() : OptionalDouble.of(sum);
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public float[] learn(Weights weights) {
    Model.Learned learned = model.declare(site, weights);
    declared.weights.add(learned);
    return learned.values();
  }

  @Override
  public <T> T once(Object key, Supplier<T> step) {
    return model.keepsakes().get(List.of(site.name(), key), step);
  }

  @Override
  public float[] remember(String name, float[] initial) {
    Memory memory = new Memory(site.role() + "/" + name, initial.clone(), initial.clone());
    declared.memories.add(memory);
    return memory.values();
  }
}
