package org.waveloom.demapper.neural;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.learn.Layer;

/**
 * A perceptron with ReLUs from (Re r, Im r) to one LLR for each bit: the "NND" of Marasinghe et
 * al., "Waveform Learning under Phase Noise Impairment for Sub-THz Communications". It knows the
 * points and their probabilities only through training. Memory and retraining follow Dobre and
 * Lampe's demapper for microwave backhaul.
 */
@Component
@Type("neural")
@Doc("A neural network that learns the LLRs of each received symbol.")
public final class Neural implements DemapperPlugin<Neural.Parameters> {
  /** The settings of the network. */
  public record Parameters(
      @Doc("The size of each hidden layer.") @Min(1) @Max(4096) @Default("[64, 64]")
          List<Integer> hidden,
      @Doc("The neighbours on each side of a symbol that the network also sees.")
          @Min(0)
          @Max(Neighbours.MOST)
          @Default("0")
          int memory,
      @Doc("Whether the network is also told the noise variance.") @Default("false")
          boolean noiseInput,
      @Doc("Whether the network is also told the linewidth.") @Default("false")
          boolean linewidthInput,
      @Doc(Conditions.SNR) @Unit("dB") @Min(-100) @Max(300) Optional<Double> snr,
      @Doc(Conditions.LINEWIDTH) @Unit("Hz") @Min(0) @Max(1e15) Optional<Double> linewidth,
      @Doc("Whether the report draws each bit's decision regions.") @Default("false")
          boolean regions,
      @Doc("A model's folder to load the network from.") Optional<Path> from,
      @Doc("Whether training may change the loaded network.") @Default("false") boolean learn,
      @Doc("Fits the output layer to known symbols again and again during the sweep.")
          Optional<Retrain> retrain) {}

  /** The settings of online retraining. */
  public record Retrain(
      @Doc("The known symbols for each fit.") @Min(1) @Max(1 << 17) @Default("7000") int symbols,
      @Doc("The frames from one fit to the next.") @Min(1) @Default("10") int every,
      @Doc("How firmly a fit is held to the trained layer, in nats per squared LLR.")
          @Min(1e-6)
          @Max(1e6)
          @Default("0.1")
          double stiffness) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    Network network =
        parameters.from().isPresent()
            ? loaded(parameters.from().get(), parameters, link)
            : fresh(parameters, link);
    Conditions conditions =
        Conditions.of(
            network.inputs(),
            parameters.snr(),
            parameters.linewidth(),
            () -> link.contributed("linewidth").orElseThrow(Neural::noLinewidth),
            link);
    Optional<Retraining> retraining =
        parameters.retrain().map(settings -> new Retraining(settings, network.layers(), link));
    return new NeuralDemapper(
        network, conditions, link.constellation(), retraining, parameters.regions());
  }

  private static SetupException noLinewidth() {
    return new SetupException(
        "the network takes a linewidth, but the channel has no wiener phase noise: set linewidth");
  }

  private static Network fresh(Parameters parameters, Wiring link) {
    link.refuseIfSet("learn", "a network without from is always learned, so remove learn");
    Inputs inputs = new Inputs(parameters.noiseInput(), parameters.linewidthInput());
    Neighbours neighbours = new Neighbours(parameters.memory());
    List<Layer> layers =
        RandomLayers.draw(
            neighbours.count() + inputs.count(),
            parameters.hidden(),
            link.constellation().bitsPerSymbol(),
            link.random());
    RandomLayers.quieten(layers.get(0), neighbours);
    return new Network(layers, neighbours, inputs).learned(Weights::random, link);
  }

  private static Network loaded(Path folder, Parameters parameters, Wiring link) {
    NetworkFile file = link.once(folder, () -> NetworkFile.read(folder));
    Network stored = file.network(link.constellation(), !parameters.learn());
    List<Integer> hidden = stored.layers().stream().skip(1).map(Layer::inputs).toList();
    requireAgreement("hidden", parameters.hidden(), hidden, link);
    requireAgreement("memory", parameters.memory(), stored.neighbours().memory(), link);
    stored
        .inputs()
        .requireAgreement(new Inputs(parameters.noiseInput(), parameters.linewidthInput()), link);
    return parameters.learn() ? stored.learned(Weights::designed, link) : stored;
  }

  private static void requireAgreement(String name, Object asked, Object stored, Wiring link) {
    if (link.isSet(name) && !asked.equals(stored)) {
      throw SetupException.at(
          name,
          name + " is " + asked + ", but the loaded model has " + stored + ": remove " + name);
    }
  }
}
