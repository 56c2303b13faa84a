package org.waveloom.demapper.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.Demapper;
import org.waveloom.io.Safetensors;
import org.waveloom.io.Safetensors.Tensor;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class ConditionsTest {
  private final TestWiring link = new TestWiring();
  private final TestReceived received = TestReceived.noisy(link.constellation, 20, 0.1);

  private Demapper neural(
      boolean noise, boolean linewidth, Optional<Double> told, Optional<Path> from) {
    return new Neural()
        .create(
            new Neural.Parameters(
                List.of(8),
                0,
                noise,
                linewidth,
                Optional.empty(),
                told,
                true,
                from,
                false,
                Optional.empty()),
            link);
  }

  @Test
  void linewidthIsTheChannelsSumUnlessItIsGiven() {
    assertThrows(
        SetupException.class, () -> neural(false, true, Optional.empty(), Optional.empty()));
    link.contribute("linewidth", 1e5);
    link.contribute("linewidth", 2e5);
    float[][] llrs = received.llrs(neural(false, true, Optional.empty(), Optional.empty()));
    assertArrayEquals(llrs, received.llrs(neural(false, true, Optional.of(3e5), Optional.empty())));
    assertFalse(
        Arrays.deepEquals(
            llrs, received.llrs(neural(false, true, Optional.of(1e5), Optional.empty()))));
  }

  @Test
  void savedNetworkKnowsItsInputs(@TempDir Path folder) throws IOException {
    link.contribute("linewidth", 1e5);
    for (boolean noise : new boolean[] {false, true}) {
      link.weights.clear();
      Demapper original = neural(noise, true, Optional.empty(), Optional.empty());
      original.save(folder);
      assertArrayEquals(
          received.llrs(original),
          received.llrs(neural(false, false, Optional.empty(), Optional.of(folder))));
    }
  }

  @Test
  void regionsOfALinearNetworkAreHalfPlanes(@TempDir Path folder) throws IOException {
    Map<String, Tensor> tensors =
        Map.of(
            "0.weight", new Tensor(List.of(2, 2), new float[] {-1, 0, 0, 1}),
            "0.bias", new Tensor(List.of(2), new float[2]));
    new Safetensors(tensors, Map.of()).write(folder.resolve("demapper.safetensors"));
    List<Figure> figures = neural(false, false, Optional.empty(), Optional.of(folder)).figures();
    assertEquals(50 * 25, figures.get(0).series().get(0).x().length);
    assertTrue(Arrays.stream(figures.get(0).series().get(0).x()).allMatch(x -> x < 0));
    assertTrue(Arrays.stream(figures.get(1).series().get(0).y()).allMatch(y -> y > 0));
  }
}
