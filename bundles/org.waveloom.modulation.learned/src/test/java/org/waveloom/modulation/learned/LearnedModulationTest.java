package org.waveloom.modulation.learned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.Modulation;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class LearnedModulationTest {
  @TempDir Path folder;
  private TestWiring link = new TestWiring();
  private final Constellation qpsk = link.constellation;

  @Test
  void thePointsStartAsInitAndFollowTheWeightsCentredAndScaled() {
    Modulation learned = create(qpsk, null, null, false);
    assertArrayEquals(qpsk.re(), learned.constellation().re(), 1e-7f);
    assertArrayEquals(qpsk.im(), learned.constellation().im(), 1e-7f);
    System.arraycopy(new float[] {13, 7, 10, 10, 1, 1, 5, -3}, 0, link.weights.get("points"), 0, 8);
    float unit = (float) Math.sqrt(4.0 / 50);
    for (Constellation now :
        List.of(learned.constellation(), learned.constellation(new TestFrame(0)))) {
      assertArrayEquals(new float[] {3 * unit, -3 * unit, 0, 0}, now.re(), 1e-6f);
      assertArrayEquals(new float[] {0, 0, 4 * unit, -4 * unit}, now.im(), 1e-6f);
    }
  }

  @Test
  void theAdjointMatchesFiniteDifferencesWithUnequalProbabilities() {
    Random random = new Random(1);
    Constellation skewed =
        Constellation.of(
            random.doubles(8).toArray(), random.doubles(8).toArray(), random.doubles(8).toArray());
    Modulation learned = create(skewed, null, null, false);
    GradientCheck.assertAdjoint(
        List.of(link.weights.get("points")),
        1e-3,
        frame -> {
          Constellation points = learned.constellation(frame);
          return List.of(points.re(), points.im());
        });
  }

  @Test
  void aSavedModelLoadsBitForBitAndIsFrozenUnlessToldToLearn() throws IOException {
    Modulation trained = create(null, 64, null, false);
    trained.save(folder);
    Constellation loaded = create(null, 64, folder, false).constellation();
    assertArrayEquals(trained.constellation().re(), loaded.re());
    assertArrayEquals(trained.constellation().im(), loaded.im());
    assertEquals(Map.of(), link.weights);

    assertArrayEquals(loaded.re(), create(null, null, folder, true).constellation().re(), 1e-6f);
    assertEquals(Set.of("points"), link.weights.keySet());
  }

  @Test
  void whatDoesNotFitIsRefusedWithBothSizes() throws IOException {
    create(null, 16, null, false).save(folder);
    assertRefused(
        folder + " has 16 points, but order asks for 64", () -> create(null, 64, folder, false));
    assertRefused(
        folder + " has 16 points, but init asks for 4", () -> create(qpsk, null, folder, true));
    assertRefused("init has 4 points, but order asks for 8", () -> create(qpsk, 8, null, false));
    assertRefused("needs a start", () -> create(null, null, null, false));
    assertRefused(
        "not a folder", () -> create(null, null, folder.resolve("constellation.csv"), false));
  }

  private Modulation create(Constellation init, Integer order, Path from, boolean learn) {
    link = new TestWiring();
    Optional<Modulation> modulation = Optional.ofNullable(init).map(points -> () -> points);
    return new LearnedModulation()
        .create(
            new LearnedModulation.Parameters(
                modulation,
                Optional.ofNullable(order),
                0,
                LearnedModulation.Shaping.GEOMETRIC,
                0,
                false,
                false,
                Optional.empty(),
                Optional.empty(),
                64,
                Optional.ofNullable(from),
                learn),
            link);
  }

  private static void assertRefused(String expected, Executable creation) {
    String message = assertThrows(SetupException.class, creation).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
