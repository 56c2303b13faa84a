package org.waveloom.demapper.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.testing.TestConstellations.qam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.io.Safetensors;
import org.waveloom.io.Safetensors.Tensor;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class NeuralTest {
  @TempDir Path folder;
  private final TestWiring link = new TestWiring();

  @Test
  void aForeignNetworkComputesWhatItsTensorsSay() throws IOException {
    write(foreign(), Map.of("format", "pt"));
    Signal symbol = Signal.of(new float[] {1}, new float[] {-2}).withNoiseVariance(Math.exp(6) / 4);
    float[][] llrs = TestReceived.of(symbol, qam(4)).llrs(load(false));
    // The inputs are (1, −2, 3), so the hidden units are max(6.5, 0) and max(−2, 0).
    assertEquals(2 * 6.5 + 1, llrs[0][0], 1e-5);
    assertEquals(-3 * 6.5 - 1, llrs[1][0], 1e-5);
  }

  @Test
  void aSavedNetworkLoadsBitForBitAndIsFrozenUnlessAsked() throws IOException {
    link.constellation = qam(16);
    Demapper original = fresh(List.of(9, 5), true);
    original.save(folder);
    Map<String, float[]> trained = Map.copyOf(link.weights);
    link.weights.clear();
    TestReceived received = TestReceived.noisy(qam(16), 100, 0.1);
    assertArrayEquals(received.llrs(original), received.llrs(load(false)));
    assertEquals(Map.of(), link.weights);
    load(true);
    trained.forEach((name, values) -> assertArrayEquals(values, link.weights.get(name)));
    Safetensors file = Safetensors.read(folder.resolve("demapper.safetensors"));
    assertEquals(List.of(5, 9), file.tensors().get("2.weight").shape());
    assertEquals("1", file.metadata().get("format"));
    assertEquals("16", file.metadata().get("order"));
  }

  @Test
  void weightsAreReadAnewForEachFrame() {
    Demapper demapper = fresh(List.of(8), false);
    TestReceived received = TestReceived.noisy(qam(4), 3, 0.1);
    received.llrs(demapper);
    link.weights.values().forEach(values -> Arrays.fill(values, 0));
    assertArrayEquals(new float[2][3], received.llrs(demapper));
  }

  @Test
  void llrsAreFiniteWithoutNoiseAndInHugeNoise() {
    Demapper demapper = fresh(List.of(64, 64), true);
    for (double noise : new double[] {0, 1e12}) {
      for (float llr : TestReceived.noisy(qam(4), 50, noise).llrs(demapper)[0]) {
        assertTrue(Float.isFinite(llr));
      }
    }
  }

  /** Large biases keep the ReLUs from bending within a step, where differences would be wrong. */
  @Test
  void adjointsReachTheSymbolsAndEveryLayer() {
    Demapper demapper = fresh(List.of(20, 7), true);
    for (int layer = 1; layer <= 2; layer++) {
      float[] biases = link.weights.get("layer " + layer + " biases");
      for (int unit = 0; unit < biases.length; unit++) {
        biases[unit] = (unit % 3 == 0 ? -8 : 8) * layer * layer * layer;
      }
    }
    TestReceived received = TestReceived.noisy(qam(4), 101, 0.1);
    Map<String, float[]> inputs = new HashMap<>(link.weights);
    inputs.put("re", received.symbols().re());
    inputs.put("im", received.symbols().im());
    for (float[] input : inputs.values()) {
      GradientCheck.assertAdjoint(
          List.of(input), 0.05, frame -> Arrays.asList(received.in(frame).llrs(demapper)));
    }
  }

  @Test
  void aModelForAnotherOrderIsRefusedNamingBoth() throws IOException {
    fresh(List.of(4), false).save(folder);
    link.constellation = qam(64);
    assertRefused("the model is for 4 points, but the link's constellation has 64");
  }

  @Test
  void aModelForOtherPointsIsRefusedNamingBothUnlessItLearnsOn() throws IOException {
    link.constellation = Constellation.of(new double[] {1, 0, -1, 0}, new double[] {0, 1, 0, -1});
    fresh(List.of(4), false).save(folder);
    link.constellation = Constellation.of(new double[] {1, 0, 0, -1}, new double[] {0, 1, -1, 0});
    assertRefused("label 2 at -1.000+0.000j, but the link's has it at 0.000-1.000j");
    link.weights.clear();
    load(true);
    assertTrue(link.weights.containsKey("layer 1 weights"));
  }

  @Test
  void aModelForAnotherMemoryIsRefusedNamingBoth() throws IOException {
    Map<String, Tensor> tensors = foreign();
    tensors.put("0.weight", new Tensor(List.of(2, 6), new float[12]));
    write(tensors, Map.of("memory", "1"));
    link.setParameters = Set.of("memory");
    assertRefused("memory is 0, but the loaded model has 1");
  }

  @Test
  void settingsThatContradictTheModelAreRefused() throws IOException {
    write(foreign(), Map.of());
    link.setParameters = Set.of("hidden");
    assertRefused("hidden is [64, 64], but the loaded model has [2]");
    link.setParameters = Set.of("noise-input");
    assertRefused("noise-input is false, but the loaded model has true");
  }

  @Test
  void learnWithoutAModelIsRefused() {
    link.setParameters = Set.of("learn");
    SetupException refusal = assertThrows(SetupException.class, () -> fresh(List.of(4), false));
    assertEquals(Optional.of("learn"), refusal.parameter());
    assertFalse(link.weights.containsKey("layer 1 weights"));
  }

  @Test
  void filesThatHoldNoSuchNetworkAreRefused() throws IOException {
    assertRefused("holds no demapper.safetensors");
    Map<String, Tensor> tensors = foreign();
    write(tensors, Map.of("format", "2"));
    assertRefused("the model's format is 2");
    tensors.put("2.weight", new Tensor(List.of(2, 3), new float[6]));
    write(tensors, Map.of());
    assertRefused("2.weight has the shape [2, 3] in place of [2, 2]");
    tensors.remove("2.bias");
    write(tensors, Map.of());
    assertRefused("there is no 2.bias");
  }

  private static Map<String, Tensor> foreign() {
    Map<String, Tensor> tensors = new HashMap<>();
    tensors.put("0.weight", new Tensor(List.of(2, 3), new float[] {1, 2, 3, 0, 1, 0}));
    tensors.put("0.bias", new Tensor(List.of(2), new float[] {0.5f, 0}));
    tensors.put("2.weight", new Tensor(List.of(2, 2), new float[] {2, 7, -3, 7}));
    tensors.put("2.bias", new Tensor(List.of(2), new float[] {1, -1}));
    return tensors;
  }

  private void write(Map<String, Tensor> tensors, Map<String, String> metadata) throws IOException {
    new Safetensors(tensors, metadata).write(folder.resolve("demapper.safetensors"));
  }

  private Demapper fresh(List<Integer> hidden, boolean noiseInput) {
    return new Neural()
        .create(
            new Neural.Parameters(
                hidden,
                0,
                noiseInput,
                false,
                Optional.empty(),
                Optional.empty(),
                false,
                Optional.empty(),
                false,
                Optional.empty()),
            link);
  }

  private Demapper load(boolean learn) {
    return new Neural()
        .create(
            new Neural.Parameters(
                List.of(64, 64),
                0,
                false,
                false,
                Optional.empty(),
                Optional.empty(),
                false,
                Optional.of(folder),
                learn,
                Optional.empty()),
            link);
  }

  private void assertRefused(String cause) {
    String message = assertThrows(SetupException.class, () -> load(false)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
