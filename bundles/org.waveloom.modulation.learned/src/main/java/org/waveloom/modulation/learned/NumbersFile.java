package org.waveloom.modulation.learned;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.api.SetupException;
import org.waveloom.io.Safetensors;
import org.waveloom.io.Safetensors.Tensor;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.learn.Layer;

/**
 * {@link Numbers} as safetensors: the base under their name, and a network as {@code
 * NAME.0.weight}, {@code NAME.0.bias} and {@code NAME.2.weight}, with weights of shape [out, in].
 */
record NumbersFile(Path file, Safetensors contents) {
  private static final String FORMAT = "1";
  private static final String FIRST_WEIGHTS = ".0.weight";
  private static final String FIRST_BIASES = ".0.bias";
  private static final String LAST_WEIGHTS = ".2.weight";

  static void write(Path file, List<Numbers> parts, Inputs inputs) throws IOException {
    Map<String, Tensor> tensors = new HashMap<>();
    for (Numbers part : parts) {
      tensors.put(part.name(), new Tensor(List.of(part.base().length), part.base()));
      if (!part.network().isEmpty()) {
        Layer first = part.network().get(0);
        tensors.put(part.name() + FIRST_WEIGHTS, weights(first));
        tensors.put(
            part.name() + FIRST_BIASES, new Tensor(List.of(first.outputs()), first.biases()));
        tensors.put(part.name() + LAST_WEIGHTS, weights(part.network().get(1)));
      }
    }
    new Safetensors(tensors, Map.of("format", FORMAT, "inputs", inputs.formulas())).write(file);
  }

  private static Tensor weights(Layer layer) {
    return new Tensor(List.of(layer.outputs(), layer.inputs()), layer.weights());
  }

  static NumbersFile read(Path file) {
    Safetensors contents = Safetensors.read(file);
    if (!FORMAT.equals(contents.metadata().get("format"))) {
      throw SetupException.in(
          file, "the model is not of format 1: use a newer Waveloom, or train the model again");
    }
    return new NumbersFile(file, contents);
  }

  Inputs inputs() {
    String formulas = contents.metadata().getOrDefault("inputs", "");
    return Inputs.read(formulas.isEmpty() ? 0 : formulas.contains(",") ? 2 : 1, formulas);
  }

  boolean has(String name) {
    return contents.tensors().containsKey(name);
  }

  /** Returns how many values a tensor has. */
  int size(String name) {
    Tensor tensor = contents.tensors().get(name);
    return tensor == null ? 0 : tensor.values().length;
  }

  /** Returns so many numbers, with their network if they have one. */
  Numbers numbers(String name, int count) {
    float[] base = values(name, List.of(count));
    if (!has(name + FIRST_BIASES)) {
      return Numbers.of(name, base);
    }
    int hidden = size(name + FIRST_BIASES);
    Layer first =
        new Layer(
            values(name + FIRST_WEIGHTS, List.of(hidden, inputs().count())),
            values(name + FIRST_BIASES, List.of(hidden)));
    Layer last = new Layer(values(name + LAST_WEIGHTS, List.of(count, hidden)), new float[count]);
    return new Numbers(name, base, List.of(first, last));
  }

  private float[] values(String name, List<Integer> shape) {
    Tensor tensor = contents.tensors().get(name);
    if (tensor == null || !tensor.shape().equals(shape) || shape.contains(0)) {
      throw SetupException.in(
          file,
          "there is no "
              + name
              + " of shape "
              + shape
              + ": take all files from one model's folder");
    }
    return tensor.values();
  }
}
