package org.waveloom.shaping.fdss;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.Shaping;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class PolynomialWindowTest {
  private final TestWiring link = new TestWiring();

  @TempDir private Path folder;

  private Fdss create(Design design, int degree, Optional<Path> from) {
    return new PolynomialWindow()
        .create(
            new PolynomialWindow.Parameters(design, Optional.empty(), degree, from, false), link);
  }

  /** The losses were computed with NumPy. */
  @ParameterizedTest
  @CsvSource({
    "NON_FLAT, 24, 1, 0.258",
    "NON_FLAT, 24, 1 0.419 -3.992 8.519 -7.647 2.142, 0.050",
    "NON_FLAT, 24, 1 0.403 -5.032 10.746 -8.516 1.803, 0.100",
    "NON_FLAT, 24, 1 -0.036 -5.195 13.31 -11.782 3.05, 0.250",
    "NON_FLAT, 24, 1 -0.865 -4.426 14.814 -15.545 5.275, 0.999",
    "NON_FLAT, 24, 1 -1.554 -0.032 2.266 -2.27 0.688, 2.866",
    "FLAT, 24, 1 -2.004 9.176 -21.759 23.169 -8.937, 0.050",
    "ZERO_ISI, 24, 0.707 0.25, 0",
    "ZERO_ISI, 48, 0.709 0.342 -0.006 -0.085, 0",
    "ZERO_ISI, 96, -3 7, 0"
  })
  void windowsHaveTheReferenceLoss(Design design, int extension, String coefficients, double loss) {
    Shaping shaping = Links.paper(extension, Links.polynomial(design, coefficients));
    assertEquals(loss, 10 * Math.log10(Links.enhancement(shaping, new TestFrame(0))[0]), 1e-3);
  }

  @Test
  void trainingFurtherStartsFromTheGivenWindow() {
    String coefficients = "1 -0.865 -4.426 14.814 -15.545 5.275";
    assertArrayEquals(
        Links.polynomial(Design.NON_FLAT, coefficients).gains(384, 24, new TestFrame(0)),
        Links.polynomial(Design.NON_FLAT, coefficients, true, link)
            .gains(384, 24, new TestFrame(0)),
        1e-6f);
  }

  @ParameterizedTest
  @EnumSource(Design.class)
  void aSavedWindowLoadsBitForBitAtAnyExtension(Design design) throws IOException {
    Fdss learned = create(design, 16, Optional.empty());
    float[] weights = link.weights.values().iterator().next();
    float[] moves = Links.noise(weights.length, 1).re();
    for (int i = 0; i < weights.length; i++) {
      weights[i] += 0.01f * moves[i];
    }
    learned.save(folder);
    Fdss loaded = create(Design.NON_FLAT, 10, Optional.of(folder));
    for (int extension : new int[] {24, 48}) {
      assertArrayEquals(
          learned.gains(384, extension, new TestFrame(0)),
          loaded.gains(384, extension, new TestFrame(0)));
    }
  }

  @Test
  void settingsThatContradictEachOtherAreRefused() throws IOException {
    assertThrows(SetupException.class, () -> create(Design.FLAT, 9, Optional.empty()));
    assertThrows(SetupException.class, () -> Links.polynomial(Design.FLAT, "1", true, link));
    create(Design.ZERO_ISI, 3, Optional.empty()).save(folder);
    link.setParameters = Set.of("design");
    assertThrows(SetupException.class, () -> create(Design.FLAT, 10, Optional.of(folder)));
    link.setParameters = Set.of("degree");
    assertThrows(SetupException.class, () -> Links.polynomial(Design.FLAT, "1 0", false, link));
  }
}
