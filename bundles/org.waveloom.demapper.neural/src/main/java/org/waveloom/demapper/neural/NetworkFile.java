package org.waveloom.demapper.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private NetworkFile() {}

  /** The layers, and what they take after the symbol. */
  record Contents(List<Layer> layers, Inputs inputs) {}

  static void write(Path folder, List<Layer> network, Inputs inputs) throws IOException {
    List<Layer> layers = withLastScaled(network, NeuralDemapper.GAIN);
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
            Map.entry("inputs", "Re r, Im r" + conditions),
            Map.entry("activation", "relu"),
            Map.entry("outputs", "ln(P(1) / P(0)), most significant bit first"));
    new Safetensors(tensors, metadata).write(folder.resolve(NAME));
  }

  /** Reads a network for a constellation of this order. */
  static Contents read(Path folder, int order) {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw SetupException.at(
          "from",
          folder + " holds no " + NAME + ": name the model folder of a trained neural demapper");
    }
    Safetensors contents = Safetensors.read(file);
    requireKnown(file, contents, "format", FORMAT);
    requireKnown(file, contents, "activation", "relu");
    List<Layer> layers = layers(file, contents.tensors());
    int bits = last(layers).outputs();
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
    int conditions = layers.get(0).inputs() - NeuralDemapper.SYMBOL_INPUTS;
    return new Contents(
        withLastScaled(layers, 1 / NeuralDemapper.GAIN),
        Inputs.read(conditions, contents.metadata().getOrDefault("inputs", "")));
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

  private static List<Layer> layers(Path file, Map<String, Tensor> tensors) {
    List<Layer> layers = new ArrayList<>();
    do {
      int index = layers.size();
      Tensor weights = tensor(file, tensors, weight(index));
      Tensor biases = tensor(file, tensors, bias(index));
      int outputs = Math.max(1, biases.values().length);
      int inputs = index > 0 ? last(layers).outputs() : firstInputs(weights, outputs);
      requireShape(file, bias(index), biases, List.of(outputs));
      requireShape(file, weight(index), weights, List.of(outputs, inputs));
      layers.add(new Layer(weights.values(), biases.values()));
    } while (2 * layers.size() < tensors.size());
    return layers;
  }

  private static int firstInputs(Tensor weights, int outputs) {
    int conditions = weights.values().length / outputs - NeuralDemapper.SYMBOL_INPUTS;
    return NeuralDemapper.SYMBOL_INPUTS + (conditions > 0 && conditions <= 2 ? conditions : 0);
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
        file, cause + ": save only a Sequential of Linear and ReLU layers with 2 to 4 inputs");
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
