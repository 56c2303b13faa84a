package org.waveloom.demapper.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.io.Safetensors;
import org.waveloom.io.Safetensors.Tensor;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.learn.Layer;

/**
 * A model's {@code demapper.safetensors}: the state of PyTorch's {@code Sequential(Linear, ReLU,
 * ..., Linear)} that gives the LLRs, so {@code 0.weight} of shape [out, in], {@code 0.bias}, {@code
 * 2.weight} and so on. The gain is folded into the last layer.
 */
final class NetworkFile {
  private static final String NAME = "demapper.safetensors";
  private static final String FORMAT = "1";

  /** How far the points may lie from those of the training; further if both follow conditions. */
  private static final double NEAR = 0.1;

  private static final double NEAR_WITH_CONDITIONS = 0.5;

  private final Path file;
  private final Network network;
  private final Optional<String> points;

  private NetworkFile(Path file, Network network, Optional<String> points) {
    this.file = file;
    this.network = network;
    this.points = points;
  }

  static void write(Path folder, Network network, Constellation constellation) throws IOException {
    Inputs inputs = network.inputs();
    List<Layer> layers = withLastScaled(network.layers(), NeuralDemapper.GAIN);
    Map<String, Tensor> tensors = new HashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      tensors.put(weight(i), new Tensor(List.of(layer.outputs(), layer.inputs()), layer.weights()));
      tensors.put(bias(i), new Tensor(List.of(layer.outputs()), layer.biases()));
    }
    String conditions = inputs.count() > 0 ? ", " + inputs.formulas() : "";
    Map<String, String> metadata =
        Map.ofEntries(
            Map.entry("format", FORMAT),
            Map.entry("order", Integer.toString(1 << last(layers).outputs())),
            Map.entry("inputs", network.neighbours().formulas() + conditions),
            Map.entry("memory", Integer.toString(network.neighbours().memory())),
            Map.entry("points", TrainedPoints.write(constellation)),
            Map.entry("activation", "relu"),
            Map.entry("outputs", "ln(P(1) / P(0)), most significant bit first"));
    new Safetensors(tensors, metadata).write(folder.resolve(NAME));
  }

  static NetworkFile read(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw SetupException.at(
          "from",
          folder + " holds no " + NAME + ": name the model folder of a trained neural demapper");
    }
    Safetensors contents = Safetensors.read(file);
    requireKnown(file, contents, "format", FORMAT);
    requireKnown(file, contents, "activation", "relu");
    Neighbours neighbours = neighbours(file, contents.metadata().getOrDefault("memory", "0"));
    List<Layer> layers = layers(file, contents.tensors(), neighbours);
    Inputs inputs =
        Inputs.read(
            layers.get(0).inputs() - neighbours.count(),
            contents.metadata().getOrDefault("inputs", ""));
    return new NetworkFile(
        file,
        new Network(withLastScaled(layers, 1 / NeuralDemapper.GAIN), neighbours, inputs),
        Optional.ofNullable(contents.metadata().get("points")));
  }

  private static Neighbours neighbours(Path file, String memory) {
    if (!memory.matches("\\d{1,3}") || Integer.parseInt(memory) > Neighbours.MOST) {
      throw SetupException.in(
          file, "the model's memory is " + memory + ": it must be 0 to " + Neighbours.MOST);
    }
    return new Neighbours(Integer.parseInt(memory));
  }

  /** Returns the network for a constellation. One that is frozen must have learned those points. */
  Network network(Constellation constellation, boolean frozen) {
    int order = constellation.order();
    int bits = last(network.layers()).outputs();
    if (bits != Integer.numberOfTrailingZeros(order)) {
      String trainedFor = bits < Integer.SIZE ? Long.toString(1L << bits) : "2^" + bits;
      throw SetupException.in(
          file,
          "the model is for "
              + trainedFor
              + " points, but the link's constellation has "
              + order
              + ": use the modulation that it was trained with, or train another model");
    }
    double tolerance = network.inputs().count() > 0 ? NEAR_WITH_CONDITIONS : NEAR;
    if (frozen && points.isPresent()) {
      TrainedPoints.requireNear(file, points.get(), constellation, tolerance);
    }
    return network;
  }

  /** A file that another tool wrote need not have the entry. PyTorch's own format is "pt". */
  private static void requireKnown(Path file, Safetensors contents, String key, String known) {
    String value = contents.metadata().getOrDefault(key, known);
    if (!value.equals(known) && !value.equals("pt")) {
      throw SetupException.in(
          file,
          "the model's "
              + key
              + " is "
              + value
              + ", but this Waveloom reads only "
              + known
              + ": use a newer Waveloom, or train the model again");
    }
  }

  private static List<Layer> layers(Path file, Map<String, Tensor> tensors, Neighbours neighbours) {
    List<Layer> layers = new ArrayList<>();
    do {
      int index = layers.size();
      Tensor weights = tensor(file, tensors, weight(index));
      Tensor biases = tensor(file, tensors, bias(index));
      int outputs = Math.max(1, biases.values().length);
      int inputs = index > 0 ? last(layers).outputs() : firstInputs(weights, outputs, neighbours);
      requireShape(file, bias(index), biases, List.of(outputs));
      requireShape(file, weight(index), weights, List.of(outputs, inputs));
      layers.add(new Layer(weights.values(), biases.values()));
    } while (2 * layers.size() < tensors.size());
    return layers;
  }

  private static int firstInputs(Tensor weights, int outputs, Neighbours neighbours) {
    int conditions = weights.values().length / outputs - neighbours.count();
    return neighbours.count() + (conditions > 0 && conditions <= 2 ? conditions : 0);
  }

  private static Tensor tensor(Path file, Map<String, Tensor> tensors, String name) {
    Tensor tensor = tensors.get(name);
    if (tensor == null) {
      throw misfit(file, "there is no " + name + " among " + tensors.keySet());
    }
    return tensor;
  }

  private static void requireShape(Path file, String name, Tensor tensor, List<Integer> shape) {
    if (!tensor.shape().equals(shape)) {
      throw misfit(file, name + " has the shape " + tensor.shape() + " in place of " + shape);
    }
  }

  private static SetupException misfit(Path file, String cause) {
    return SetupException.in(
        file,
        cause
            + ": save only a Sequential of Linear and ReLU layers with 2 to 4 inputs, and 4 more for each symbol of memory");
  }

  private static String weight(int layer) {
    return 2 * layer + ".weight";
  }

  private static String bias(int layer) {
    return 2 * layer + ".bias";
  }

  private static Layer last(List<Layer> layers) {
    return layers.get(layers.size() - 1);
  }

  private static List<Layer> withLastScaled(List<Layer> layers, float factor) {
    List<Layer> result = new ArrayList<>(layers.subList(0, layers.size() - 1));
    Layer last = last(layers);
    result.add(new Layer(scaled(last.weights(), factor), scaled(last.biases(), factor)));
    return result;
  }

  private static float[] scaled(float[] values, float factor) {
    float[] result = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      result[i] = factor * values[i];
    }
    return result;
  }
}
