package org.waveloom.api;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The link as a block finds it when it is created. Blocks are created in this order, and each knows
 * those before it: modulation, pilots, shaping, front end, code, channels, equalizer, recovery,
 * demapper, metrics.
 */
@ProviderType
public interface Wiring {
  /**
   * Returns the symbol rate in baud.
   *
   * @throws SetupException if the scenario gives none
   */
  double symbolRate();

  /**
   * Returns the carrier frequency in hertz.
   *
   * @throws SetupException if the scenario gives none
   */
  double carrier();

  /** Returns the sample rate at this block's input, in units of the symbol rate. */
  double samplesPerSymbol();

  /** Returns the sample rate at this block's input in hertz. */
  default double sampleRate() {
    return symbolRate() * samplesPerSymbol();
  }

  /** Returns the number of polarisations, 1 or 2. */
  int polarisations();

  /** Returns the constellation. One that is being learned is given as it stands now. */
  Constellation constellation();

  /** Returns the layout of one pilot block, if the link has pilots. */
  Optional<PilotLayout> pilots();

  /**
   * Returns the data symbols in a frame of one polarisation. It is known to every block after the
   * code. The code itself finds the length that the scenario, the pilots or the shaping set, if
   * any.
   */
  OptionalInt dataSymbols();

  /** Returns the information bits per symbol period, net of code rate, pilots and prefixes. */
  double informationBitsPerSymbol();

  /**
   * Declares that this block adds the noise that the sweep's SNR stands for, which {@link
   * Frame#noiseVariance()} then gives.
   *
   * @throws SetupException if the sweep has no SNR axis
   */
  void useSweptNoise();

  /** Tells whether the scenario sets a parameter, named as in the scenario, or leaves it out. */
  boolean isSet(String parameter);

  /** Refuses a parameter that the scenario sets although it would have no effect. */
  default void refuseIfSet(String parameter, String remedy) {
    if (isSet(parameter)) {
      throw SetupException.at(parameter, parameter + " would have no effect: " + remedy);
    }
  }

  /** Tells the user, once and in the report, of an assumption that this block makes. */
  void notice(String message);

  /** Publishes a figure of this block for later blocks. Figures of one name add up. */
  void contribute(String name, double value);

  /** Returns the sum of what earlier blocks contributed under a name. */
  OptionalDouble contributed(String name);

  /**
   * Returns the sum of what the whole link contributes under a name, later blocks too. For that the
   * host wires the link twice; the first time, the answer is none.
   */
  default OptionalDouble contributedAnywhere(String name) {
    return contributed(name);
  }

  /** Returns a stream for random starting values. It is the same on every worker. */
  RandomStream random();

  /**
   * Declares numbers to be learned. All workers get the same array: it holds the initial values
   * until training changes them, between frames. The block only reads it, anew for each frame.
   */
  float[] learn(Weights weights);

  /**
   * Returns what a slow and repeatable step gives, such as reading a user's file. A block is
   * created on each worker, and in training may be created for each frame; the host shares the
   * result among the blocks that this plugin makes for one variant, so nobody may change it.
   *
   * @param key all that the result depends on, compared by {@code equals}
   */
  default <T> T once(Object key, Supplier<T> step) {
    return step.get();
  }

  /**
   * Declares state: numbers that the block changes in one frame and finds again in the next. Frames
   * then reach it in order, along the axis {@code time} or else within each point. The host moves
   * the state between threads and into checkpoints, so all of it must lie in such arrays.
   */
  default float[] remember(String name, float[] initial) {
    return initial.clone();
  }
}
