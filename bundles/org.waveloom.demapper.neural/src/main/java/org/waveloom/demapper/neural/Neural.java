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
      @Doc("A model's folder to load the network from.") Optional<Path> from,
      @Doc("Whether training may change the loaded network.") @Default("false") boolean learn) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    return new NeuralDemapper(
        parameters.from().isPresent()
            ? loaded(parameters.from().get(), parameters, link)
            : fresh(parameters, link));
  }

  private static List<Layer> fresh(Parameters parameters, Wiring link) {
    link.refuseIfSet("learn", "a network without from is always learned, so remove learn");
    List<Layer> layers =
        RandomLayers.draw(
            NeuralDemapper.inputs(parameters.noiseInput()),
            parameters.hidden(),
            link.constellation().bitsPerSymbol(),
            link.random());
    return learned(layers, Weights::random, link);
  }

  private static List<Layer> loaded(Path folder, Parameters parameters, Wiring link) {
    List<Layer> layers = NetworkFile.read(folder, link.constellation().order());
    List<Integer> hidden = layers.stream().skip(1).map(Layer::inputs).toList();
    requireAgreement("hidden", parameters.hidden(), hidden, link);
    requireAgreement(
        "noise-input", parameters.noiseInput(), NeuralDemapper.takesNoise(layers), link);
    return parameters.learn() ? learned(layers, Weights::designed, link) : layers;
  }

  private static <T> void requireAgreement(String name, T asked, T stored, Wiring link) {
    if (link.isSet(name) && !asked.equals(stored)) {
      throw SetupException.at(
          name,
          name + " is " + asked + ", but the loaded model has " + stored + ": remove " + name);
    }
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
