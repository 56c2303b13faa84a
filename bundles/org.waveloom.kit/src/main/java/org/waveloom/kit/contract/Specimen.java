package org.waveloom.kit.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waveloom.api.Block;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.testing.TestWiring;

/** A configured plugin in a link that it accepts. */
record Specimen(BlockSpec spec, Surroundings link, Rig rig) {
  /** An Es/N0 of 13 dB, at which 16-QAM makes some errors. */
  static final double USUAL_NOISE = 0.05;

  private static final Set<Kind> ON_WAVEFORMS =
      Set.of(Kind.FRONT_END, Kind.CHANNEL, Kind.PHASE_NOISE, Kind.METRIC);

  /** One block, with the wirings of itself and of the blocks among its parameters. */
  record Instance(Block block, List<TestWiring> wirings, Rig rig) {
    Trial trial(Stimulus stimulus) {
      return rig.driver().apply(block, stimulus);
    }

    List<float[]> run(Stimulus stimulus) {
      return trial(stimulus).run(stimulus.frame()).stream().map(float[]::clone).toList();
    }

    List<float[]> weights() {
      return wirings.stream().flatMap(wiring -> wiring.weights.values().stream()).toList();
    }

    boolean isUntrained() {
      return wirings.stream().anyMatch(wiring -> wiring.startsAtRandom);
    }
  }

  /**
   * Finds a link that the plugin accepts.
   *
   * @throws SetupException with its objection to the first, if there is none
   */
  static Specimen of(BlockSpec spec, Map<String, float[]> published) {
    Kind kind = spec.plugin().kind();
    List<SetupException> objections = new ArrayList<>();
    for (Surroundings link : Surroundings.candidates(ON_WAVEFORMS.contains(kind), published)) {
      Specimen specimen = new Specimen(spec, link, Rig.of(kind));
      try {
        specimen.create();
        return specimen;
      } catch (SetupException objection) {
        objections.add(objection);
      }
    }
    throw objections.get(0);
  }

  Instance create() {
    List<TestWiring> wirings = new ArrayList<>();
    return new Instance(create(spec, wirings), wirings, rig);
  }

  private Block create(BlockSpec block, List<TestWiring> wirings) {
    TestWiring wiring = link.wiring();
    wiring.setParameters = block.settings().given();
    wirings.add(wiring);
    return block.create(wiring, (name, nested) -> create(nested, wirings));
  }

  Stimulus stimulus(long index, double noiseVariance) {
    return new Stimulus(link, index, noiseVariance);
  }

  Stimulus usual() {
    return stimulus(0, USUAL_NOISE);
  }
}
