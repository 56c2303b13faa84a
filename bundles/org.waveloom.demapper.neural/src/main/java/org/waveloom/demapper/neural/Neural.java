package org.waveloom.demapper.neural;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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
import org.waveloom.demapper.neural.NetworkFile.Contents;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.learn.Layer;

/**
 * A perceptron with ReLUs from (Re r, Im r) to one LLR for each bit: the "NND" of Marasinghe et
 * al., "Waveform Learning under Phase Noise Impairment for Sub-THz Communications". It knows the
 * points and their probabilities only through training.
 */
@Component
@Type("neural")
@Doc("A neural network that learns the LLRs of each received symbol.")
public final class Neural implements DemapperPlugin<Neural.Parameters> {
  /** The settings of the network. */
  public record Parameters(
      @Doc("The size of each hidden layer.") @Min(1) @Max(4096) @Default("[64, 64]")
          List<Integer> hidden,
      @Doc("Whether the network is also told the noise variance.") @Default("false")
          boolean noiseInput,
      @Doc("Whether the network is also told the linewidth.") @Default("false")
          boolean linewidthInput,
      @Doc(Conditions.SNR) @Unit("dB") @Min(-100) @Max(300) Optional<Double> snr,
      @Doc(Conditions.LINEWIDTH) @Unit("Hz") @Min(0) @Max(1e15) Optional<Double> linewidth,
      @Doc("Whether the report draws each bit's decision regions.") @Default("false")
          boolean regions,
      @Doc("A model's folder to load the network from.") Optional<Path> from,
      @Doc("Whether training may change the loaded network.") @Default("false") boolean learn) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    Contents network =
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
    return new NeuralDemapper(network.layers(), conditions, parameters.regions());
  }

  private static SetupException noLinewidth() {
    return new SetupException(
        "the network takes a linewidth, but the channel has no wiener phase noise: set linewidth");
  }

  private static Contents fresh(Parameters parameters, Wiring link) {
    link.refuseIfSet("learn", "a network without from is always learned, so remove learn");
    Inputs inputs = new Inputs(parameters.noiseInput(), parameters.linewidthInput());
    List<Layer> layers =
        RandomLayers.draw(
            NeuralDemapper.SYMBOL_INPUTS + inputs.count(),
            parameters.hidden(),
            link.constellation().bitsPerSymbol(),
            link.random());
    return new Contents(learned(layers, Weights::random, link), inputs);
  }

  private static Contents loaded(Path folder, Parameters parameters, Wiring link) {
    Contents stored = NetworkFile.read(folder, link.constellation().order());
    List<Integer> hidden = stored.layers().stream().skip(1).map(Layer::inputs).toList();
    if (link.isSet("hidden") && !hidden.equals(parameters.hidden())) {
      throw SetupException.at(
          "hidden",
          "hidden is "
              + parameters.hidden()
              + ", but the loaded model has "
              + hidden
              + ": remove hidden");
    }
    stored
        .inputs()
        .requireAgreement(new Inputs(parameters.noiseInput(), parameters.linewidthInput()), link);
    return parameters.learn()
        ? new Contents(learned(stored.layers(), Weights::designed, link), stored.inputs())
        : stored;
  }

  private static List<Layer> learned(
      List<Layer> initial, BiFunction<String, float[], Weights> declare, Wiring link) {
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : initial) {
      String name = "layer " + (layers.size() + 1);
      layers.add(
          new Layer(
              link.learn(declare.apply(name + " weights", layer.weights())),
              link.learn(declare.apply(name + " biases", layer.biases()))));
    }
    return layers;
  }
}
