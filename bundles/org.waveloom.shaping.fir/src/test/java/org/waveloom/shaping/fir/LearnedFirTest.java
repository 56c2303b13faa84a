package org.waveloom.shaping.fir;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waveloom.shaping.fir.FirTest.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Shaping;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class LearnedFirTest {
  @TempDir Path folder;

  private final TestWiring link = new TestWiring();
  private final Signal sent = Noise.signal(40);
  private final Shaping uneven = new MatchedFilters(new double[] {1, 5, 3, -2, 1, 0.5, -1}, 3);

  private Shaping learned(Shaping init) {
    return new LearnedFir()
        .create(new LearnedFir.Parameters(init, Optional.empty(), false, Optional.empty()), link);
  }

  private Shaping loaded(boolean learn, Optional<Integer> oversampling) {
    return new LearnedFir()
        .create(new LearnedFir.Parameters(uneven, Optional.of(folder), learn, oversampling), link);
  }

  private Signal through(Shaping shaping, Frame frame) {
    return shaping.receive(shaping.transmit(sent, frame), sent.length(), frame);
  }

  private void disturbWeights() {
    int address = 5;
    for (float[] weights : link.weights.values()) {
      float[] change = Noise.values(weights.length, address++);
      for (int i = 0; i < weights.length; i++) {
        weights[i] = 2 * weights[i] + 0.2f * change[i];
      }
    }
  }

  @Test
  void untrainedFiltersActAsTheShapingTheyStartFrom() {
    TestFrame frame = new TestFrame(0);
    assertArrayEquals(through(uneven, frame).re(), through(learned(uneven), frame).re(), 1e-6f);
    assertEquals(Set.of("transmit filter", "receive filter"), link.weights.keySet());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void adjointsMatchFiniteDifferencesWithSeveralUsesInAFrame(int oversampling) {
    Shaping shaping =
        learned(
            new RootRaisedCosine()
                .create(new RootRaisedCosine.Parameters(0.3, 7, oversampling), link));
    disturbWeights();
    GradientCheck.assertAdjoint(
        List.of(
            link.weights.get("transmit filter"),
            link.weights.get("receive filter"),
            sent.re(),
            sent.im()),
        1e-3,
        frame -> {
          Signal waveform = shaping.transmit(sent, frame);
          Signal fresh = shaping.transmit(Noise.signal(9), frame);
          Signal back = shaping.receive(waveform, sent.length(), frame);
          return List.of(back.re(), back.im(), fresh.re(), shaping.pulse(frame).orElseThrow());
        });
  }

  @Test
  void aSavedModelLoadsFrozenOrToLearnAndActsAlike() throws IOException {
    Shaping trained = learned(uneven);
    disturbWeights();
    trained.save(folder);
    assertEquals("tap", Files.readAllLines(folder.resolve("rx-filter.csv")).get(0));
    link.weights.clear();
    TestFrame frame = new TestFrame(0);
    for (boolean learn : new boolean[] {false, true}) {
      Shaping model = loaded(learn, Optional.empty());
      assertEquals(learn ? 2 : 0, link.weights.size());
      assertEquals(3, model.samplesPerSymbol());
      assertArrayEquals(through(trained, frame).re(), through(model, frame).re(), 1e-6f);
    }
  }

  @Test
  void theFilesHoldImpulseResponsesAtAnyScale() throws IOException {
    Files.writeString(folder.resolve("tx-filter.csv"), "tap\n3\n4\n");
    Files.writeString(folder.resolve("rx-filter.csv"), "tap\n2\n0\n");
    Shaping model = loaded(false, Optional.of(2));
    assertEquals(0.8 * sent.re()[5], through(model, new TestFrame(0)).re()[5], 1e-6);
    Figure overall = model.figures().get(2);
    assertEquals("Overall pulse", overall.title());
    assertArrayEquals(new double[] {-0.5, 0, 0.5}, overall.series().get(0).x());
    assertArrayEquals(new double[] {0.6, 0.8, 0}, overall.series().get(0).y(), 1e-6);
  }

  @Test
  void aModelThatDoesNotFitIsRefused() throws IOException {
    assertRefused("tx-filter.csv", () -> loaded(false, Optional.empty()));
    learned(uneven).save(folder);
    assertRefused("learned at oversampling 3", () -> loaded(false, Optional.of(4)));
    Files.writeString(folder.resolve("filters.json"), "{\"format\": 1, \"oversampling\": 2.5}");
    assertRefused("whole number", () -> loaded(false, Optional.empty()));
    Files.delete(folder.resolve("filters.json"));
    assertRefused("set oversampling", () -> loaded(false, Optional.empty()));
    Files.writeString(folder.resolve("rx-filter.csv"), "tap\n1\n2\n");
    assertRefused("has 7 taps", () -> loaded(false, Optional.of(3)));
  }

  @Test
  void aModelMustFitAnInitThatIsGivenBesideIt() throws IOException {
    link.setParameters = Set.of("init");
    learned(uneven).save(folder);
    assertEquals(3, loaded(false, Optional.empty()).samplesPerSymbol());
    link.weights.clear();
    learned(new MatchedFilters(new double[] {1, 2}, 2)).save(folder);
    assertRefused("has 2 taps at oversampling 2", () -> loaded(false, Optional.empty()));
  }

  @Test
  void settingsWithoutEffectAreRefused() {
    assertRefused("nothing to learn", () -> learned(new MatchedFilters(new double[] {1}, 1)));
    link.setParameters = Set.of("learn");
    assertRefused("learn would have no effect", () -> learned(uneven));
  }
}
