package org.waveloom.kit.contract;

import java.util.List;
import java.util.function.BiFunction;
import org.waveloom.api.Block;
import org.waveloom.scenario.plugin.Kind;

/**
 * How the blocks of one kind are tested.
 *
 * @param yardstick the built-in whose speed is shown beside a plugin's, as a scenario names it
 * @param unit what a trial's size counts
 * @param driver prepares a block's work on a stimulus
 * @param clauses what only this kind promises
 */
record Rig(
    String yardstick,
    String unit,
    BiFunction<Block, Stimulus, Trial> driver,
    List<Clause> clauses) {
  static <B extends Block> Rig of(
      Class<B> type,
      String yardstick,
      String unit,
      BiFunction<B, Stimulus, Trial> driver,
      Clause... clauses) {
    return new Rig(
        yardstick,
        unit,
        (block, stimulus) -> driver.apply(type.cast(block), stimulus),
        List.of(clauses));
  }

  static Rig of(Kind kind) {
    return switch (kind) {
      case CODE -> CodeRig.rig();
      case MODULATION -> TransmitterRigs.modulation();
      case PILOTS -> TransmitterRigs.pilots();
      case SHAPING -> TransmitterRigs.shaping();
      case FDSS -> TransmitterRigs.fdss();
      case FRONT_END -> ChannelRigs.frontEnd();
      case PHASE_NOISE -> ChannelRigs.phaseNoise();
      case CHANNEL -> ChannelRigs.channel();
      case EQUALIZER -> ReceiverRigs.equalizer();
      case RECOVERY -> ReceiverRigs.recovery();
      case DEMAPPER -> ReceiverRigs.demapper();
      case OPTIMIZER -> TrainingRigs.optimizer();
      case METRIC -> TrainingRigs.metric();
    };
  }
}
