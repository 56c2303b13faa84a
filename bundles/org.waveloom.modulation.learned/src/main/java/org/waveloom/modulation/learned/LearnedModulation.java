package org.waveloom.modulation.learned;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.io.ModelFiles;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.modulation.learned.Distribution.Given;
import org.waveloom.modulation.learned.Distribution.Softmax;

/**
 * Geometric shaping frees every point, and probabilistic shaping a logit for every label; each
 * point keeps its label. Either may be a function of the channel (A. Rode et al., "End-to-end
 * optimization of constellation shaping for Wiener phase noise channels with a differentiable blind
 * phase search", sections III and IV).
 */
@Component
@Type("learned")
@Doc("A constellation whose points or probabilities are trained, or loaded from a model.")
public final class LearnedModulation implements ModulationPlugin<LearnedModulation.Parameters> {
  /** What training changes. */
  public enum Shaping {
    GEOMETRIC,
    PROBABILISTIC,
    JOINT
  }

  /** The parameters of {@code learned}. */
  public record Parameters(
      @Doc("The modulation that training starts from.") Optional<Modulation> init,
      @Doc("The number of points, which start at random without init or from.")
          @Choices({"2", "4", "8", "16", "32", "64", "128", "256", "512", "1024", "2048", "4096"})
          Optional<Integer> order,
      @Doc("The standard deviation of random shifts in I and Q that break the start's symmetry.")
          @Min(0)
          @Max(10)
          @Default("0")
          double jitter,
      @Doc("What is trained: the points, their probabilities, or both.") @Default("geometric")
          Shaping shaping,
      @Doc("How many of a label's first bits stay fair when probabilities are trained.")
          @Min(0)
          @Default("0")
          int symmetry,
      @Doc(Design.NOISE_INPUT) @Default("false") boolean noiseInput,
      @Doc(Design.LINEWIDTH_INPUT) @Default("false") boolean linewidthInput,
      @Doc(Conditions.SNR) @Unit("dB") @Min(-100) @Max(300) Optional<Double> snr,
      @Doc(Conditions.LINEWIDTH) @Unit("Hz") @Min(0) @Max(1e15) Optional<Double> linewidth,
      @Doc(Design.HIDDEN) @Min(1) @Max(4096) @Default("64") int hidden,
      @Doc("A model's folder, whose points replace those of init.") Optional<Path> from,
      @Doc("Whether the points loaded by from are trained further.") @Default("false")
          boolean learn) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    Start start = Start.of(parameters, link);
    Inputs asked = new Inputs(parameters.noiseInput(), parameters.linewidthInput());
    boolean trains = parameters.from().isEmpty() || parameters.learn();
    Inputs inputs =
        start.networks().map(NumbersFile::inputs).orElse(trains ? asked : new Inputs(false, false));
    inputs.requireAgreement(asked, link);
    if (start.networks().isPresent()) {
      link.refuseIfSet("hidden", "the loaded model has its own, so leave it out");
    }
    if (!trains) {
      for (String name : List.of("shaping", "symmetry")) {
        link.refuseIfSet(name, "a loaded model is only trained with learn: true");
      }
    }
    Numbers points = start.points();
    if (trains && parameters.shaping() != Shaping.PROBABILISTIC) {
      points = points.conditioned(inputs.count(), parameters.hidden(), link.random()).learned(link);
    }
    Distribution distribution =
        trains && parameters.shaping() != Shaping.GEOMETRIC
            ? learnedDistribution(start, parameters, inputs, link)
            : keptDistribution(start, link);
    Design design =
        Design.of(points, distribution, inputs, parameters.snr(), parameters.linewidth(), link);
    if (!trains && inputs.count() == 0) {
      return new Frozen(start.constellation());
    }
    return new ShapedModulation(
        design,
        trains ? Optional.of(start.constellation()) : Optional.empty(),
        inputs.count() > 0 ? Optional.of(Start.NETWORKS) : Optional.empty());
  }

  private static Distribution keptDistribution(Start start, Wiring link) {
    link.refuseIfSet("symmetry", "it needs shaping: probabilistic or joint");
    Constellation points = start.constellation();
    return start
        .storedLogits()
        .<Distribution>map(logits -> Softmax.ofLogits(logits, points.order()))
        .orElseGet(() -> new Given(points.probabilities().clone()));
  }

  private static Distribution learnedDistribution(
      Start start, Parameters parameters, Inputs inputs, Wiring link) {
    Constellation points = start.constellation();
    if (parameters.symmetry() >= points.bitsPerSymbol()) {
      throw SetupException.at(
          "symmetry",
          ("symmetry leaves none of a label's " + points.bitsPerSymbol() + " bits to shape")
              + (": set it to " + (points.bitsPerSymbol() - 1) + " or less"));
    }
    Optional<Numbers> stored = start.storedLogits();
    if (stored.isPresent()) {
      link.refuseIfSet("symmetry", "the loaded model has its own, so leave it out");
    }
    Numbers logits =
        stored
            .orElseGet(() -> start.logits(parameters.symmetry()))
            .conditioned(inputs.count(), parameters.hidden(), link.random());
    return Softmax.ofLogits(logits.learned(link), points.order());
  }

  private record Frozen(Constellation constellation) implements Modulation {
    @Override
    public void save(Path folder) throws IOException {
      ModelFiles.writeConstellation(folder, constellation);
    }
  }
}
