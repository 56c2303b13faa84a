package org.waveloom.scenario;

import java.util.List;
import java.util.Optional;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.Pilots;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.api.parameter.Unit;
import org.waveloom.scenario.plugin.Declaration;
import org.waveloom.scenario.text.Node;

/**
 * The keys of the scenario language, declared as plugins declare theirs. The defaults here are the
 * only type names that the host holds.
 */
final class Sections {
  static final int FORMAT = 1;
  static final Declaration TOP = Declaration.of(Top.class);
  static final Declaration LINK = Declaration.of(Link.class);
  static final Declaration STOP = Declaration.of(Stop.class);
  static final Declaration TARGET = Declaration.of(Target.class);
  static final Declaration STAGE = Declaration.of(Stage.class);

  private Sections() {}

  record Top(
      @Doc("The version of the scenario language.") @Min(1) @Default("1") int format,
      @Doc("Names the run; by default as the file is named.") Optional<String> name,
      @Doc("A sentence for the report.") Optional<String> description,
      @Doc("Selects all random numbers.") @Default("1") long seed,
      @Doc("The chain of blocks.") Node link,
      @Doc("Named versions of the link; each replaces some of its slots.") Optional<Node> variants,
      @Doc("A slot: adds a variant for each installed plugin that fits.") Optional<String> compare,
      @Doc("Training, as one stage or a list.") Optional<Node> train,
      @Doc("The axes: snr, ebn0 or peak-snr in dB, time in frames, and variables.")
          Optional<Node> sweep,
      @Doc("What to measure.") @Default("ber") Node metrics,
      @Doc("Levels of metrics to find along the sweep.") Optional<Node> targets,
      @Doc("When a point has run enough.") @Default("{errors: 100, frames: 1000}") Node stop) {}

  record Link(
      @Doc("Symbols per second.") @Unit("Bd") @Above(0) Optional<Double> symbolRate,
      @Doc("The carrier frequency.") @Unit("Hz") @Above(0) Optional<Double> carrier,
      @Doc("Data symbols in a frame.") @Min(1) @Max(1 << 22) Optional<Integer> frame,
      @Doc("Independent streams.") @Min(1) @Max(2) @Default("1") int polarisations,
      @Doc("The error-correcting code.") Optional<Code> code,
      @Doc("Every link has one, such as {type: qam, order: 16}.") Modulation modulation,
      @Doc("Known symbols among the data.") Optional<Pilots> pilots,
      @Doc("The pulse, or the multicarrier waveform.") Optional<Shaping> shaping,
      @Doc("What lies between shaping and channel.") Optional<FrontEnd> frontEnd,
      @Doc("Impairments, in order.") Optional<List<Node>> channel,
      @Doc("Undoes interference between symbols.") Optional<Equalizer> equalizer,
      @Doc("Removes the carrier's phase.") Optional<Recovery> recovery,
      @Doc("Turns symbols into LLRs.") @Default("awgn") Demapper demapper) {}

  record Stop(
      @Doc("Wrong codewords, or frames with no code.") @Min(1) Optional<Long> errors,
      @Doc("Frames.") @Min(1) Optional<Long> frames,
      @Doc("Skips higher SNRs once the first error rate among the metrics is below this.")
          @Above(0)
          @Max(1)
          Optional<Double> floor) {}

  record Target(
      @Doc("The name of one of the metrics.") String metric, @Doc("The level to reach.") Node at) {}

  record Stage(
      @Doc("The method.") @Default("augmented-lagrangian") Optimizer optimizer,
      @Doc("A metric, or a list of them, each with a weight.") @Default("bmi") Node objective,
      @Doc("Metrics, each with max or min.") Optional<Node> constraints,
      @Doc("Ranges from which the SNR and variables are drawn for each frame.") Optional<Node> draw,
      @Doc("Frames in a step, or symbols, as in 64 symbols.") @Default("10") Node batch,
      @Doc("Steps of the optimizer.") @Min(1) @Default("2000") int steps,
      @Doc("A finite data set, in place of new frames at every step.") Optional<Data> data,
      @Doc("Passes over the data set, in place of steps.") @Min(1) Optional<Integer> epochs,
      @Doc("Ends on the best weights once validation no longer improves.")
          Optional<EarlyStopping> earlyStopping,
      @Doc("The share of a network's weights that are gradually set to zero.") @Min(0) @Max(0.999)
          Optional<Schedule> prune,
      @Doc("Steps that first fit a new network, with the rest frozen.") @Min(0) @Default("1000")
          int warmUp,
      @Doc("The slots to train; by default all that can learn.") Optional<List<String>> only,
      @Doc("Slots that replace the link's during this stage.") Optional<Node> link,
      @Doc("Axes with a model for each value.") Optional<List<String>> each) {}

  record Data(
      @Doc("Data symbols, with those held out.") @Min(1) @Max(1 << 24) int symbols,
      @Doc("The share that is held out for validation.") @Min(0) @Max(0.9) @Default("25 %")
          double validation) {}

  record EarlyStopping(
      @Doc("Epochs without an improvement that end the stage.") @Min(1) @Default("10") int patience,
      @Doc("The least improvement that counts, in the objective's unit.") @Min(0) @Default("0")
          double delta) {}
}
