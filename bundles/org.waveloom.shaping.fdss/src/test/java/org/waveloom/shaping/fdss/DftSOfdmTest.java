package org.waveloom.shaping.fdss;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.Shaping;
import org.waveloom.kernels.Elementwise;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class DftSOfdmTest {
  private static final String BELL = "1 -1.554 -0.032 2.266 -2.27 0.688";

  @TempDir private Path folder;

  /** The block is exp(j pi / 4) j^floor(n^2 / 7); its PAPR was computed with NumPy. */
  @ParameterizedTest
  @CsvSource({"24, 3.34029", "48, 2.66606"})
  void aKnownBlockHasTheReferencePapr(int extension, double papr) {
    Signal symbols = Samples.zeros(384 - 2 * extension);
    for (int n = 0; n < symbols.length(); n++) {
      int quarters = n * n / 7;
      symbols.re()[n] = (float) Math.cos(Math.PI / 4 + quarters * Math.PI / 2);
      symbols.im()[n] = (float) Math.sin(Math.PI / 4 + quarters * Math.PI / 2);
    }
    Signal sent = Links.paper(extension, Links.rrc()).transmit(symbols, new TestFrame(0));
    double peak =
        IntStream.range(0, 1024)
            .mapToDouble(i -> Math.hypot(sent.re()[i], sent.im()[i]))
            .max()
            .orElseThrow();
    assertEquals(papr, 10 * Math.log10(peak * peak * 1024 / Links.energy(sent)), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "384, 24, 1024, 0, 0",
    "384, 96, 384, 72, 30",
    "12, 0, 16, 16, 16",
    "37, 3, 101, 5, 0",
    "2, 0, 2, 0, 0",
    "1200, 150, 2048, 144, 0"
  })
  void withoutNoiseTheSymbolsComeBack(
      int subcarriers, int extension, int fft, int prefix, int overlap) {
    Fdss uneven =
        (count, unused, frame) -> {
          float[] gains = Links.noise(count, 7).re();
          for (int k = 0; k < count; k++) {
            gains[k] += Math.copySign(0.3f, gains[k]);
          }
          return gains;
        };
    for (Fdss window : List.of(Links.flat(), Links.polynomial(Design.NON_FLAT, BELL), uneven)) {
      Shaping shaping = Links.shaping(subcarriers, extension, fft, prefix, overlap, window);
      Signal symbols = Links.qpsk(3 * shaping.blockSymbols(), 1);
      TestFrame frame = new TestFrame(0);
      Signal sent = shaping.transmit(symbols, frame);
      Signal received = shaping.receive(sent, symbols.length(), frame);
      assertEquals(3 * (fft + prefix), sent.length());
      assertArrayEquals(symbols.re(), received.re(), 4e-6f);
      assertArrayEquals(symbols.im(), received.im(), 4e-6f);
    }
  }

  @Test
  void thePrefixRepeatsTheEndAndIsChargedAsTime() {
    Shaping shaping = Links.shaping(384, 24, 1024, 72, 0, Links.rrc());
    Signal sent = shaping.transmit(Links.qpsk(336, 1), new TestFrame(0));
    assertArrayEquals(Arrays.copyOfRange(sent.re(), 1024, 1096), Arrays.copyOf(sent.re(), 72));
    assertEquals(1024 / 1096.0, shaping.efficiency());
    assertEquals(1024 / 336.0, sent.samplesPerSymbol());
  }

  @Test
  void theOverlapFadesFromWhereTheBlockBeforeWouldGoOn() {
    Signal symbols = Links.qpsk(24, 1);
    float[] plain =
        Links.shaping(12, 0, 32, 4, 0, Links.flat()).transmit(symbols, new TestFrame(0)).re();
    float[] faded =
        Links.shaping(12, 0, 32, 4, 3, Links.flat()).transmit(symbols, new TestFrame(0)).re();
    assertEquals((plain[4 + 1] + plain[36 + 1]) / 2, faded[36 + 1], 1e-6);
    assertEquals(plain[36 + 3], faded[36 + 3]);
  }

  @Test
  void aSymbolHasUnitEnergy() {
    Signal sent = Links.paper(24, Links.rrc()).transmit(Links.qpsk(672, 1), new TestFrame(0));
    assertEquals(672, Links.energy(sent), 1e-3);
  }

  @Test
  void theStatedNoiseVarianceIsTheMeasuredOne() {
    int blocks = 200;
    Shaping shaping = Links.paper(24, Links.polynomial(Design.NON_FLAT, BELL));
    Signal received =
        shaping.receive(
            Links.noise(1024 * blocks, 1).withNoiseVariance(2), 336 * blocks, new TestFrame(0));
    // Uneven weights leave at least half of the bins' degrees of freedom.
    double deviation = received.noiseVariance() / Math.sqrt(received.length() / 2.0);
    assertEquals(
        received.noiseVariance(), Links.energy(received) / received.length(), 4 * deviation);
    assertEquals(2.866, 10 * Math.log10(received.noiseVariance() / 2), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"NON_FLAT, 1 -0.5 0.1, 25", "FLAT, 1 -0.5 0.1, 24", "ZERO_ISI, 0.75 0.1 0.05, 25"})
  void everyOutputHasItsAdjoint(Design design, String coefficients, int subcarriers) {
    TestWiring link = new TestWiring();
    Shaping shaping =
        Links.shaping(subcarriers, 4, 40, 6, 4, Links.polynomial(design, coefficients, true, link));
    float[] weights = link.weights.values().iterator().next();
    Signal symbols = Links.qpsk(2 * shaping.blockSymbols(), 1);
    Signal samples = Links.noise(2 * 46, 2);
    GradientCheck.assertAdjoint(
        List.of(weights, symbols.re(), symbols.im()),
        1e-3,
        frame -> parts(shaping.transmit(symbols, frame)));
    GradientCheck.assertAdjoint(
        List.of(weights, samples.re(), samples.im()),
        1e-3,
        frame -> parts(shaping.receive(samples, symbols.length(), frame)));
    if (design != Design.ZERO_ISI) {
      GradientCheck.assertAdjoint(
          List.of(weights), 2e-3, frame -> List.of(Links.enhancement(shaping, frame)));
      GradientCheck.assertAdjoint(
          List.of(weights),
          2e-3,
          frame -> List.of(shaping.expose("passband-gains", frame).orElseThrow()));
    }
  }

  private static List<float[]> parts(Signal signal) {
    return List.of(signal.re(), signal.im());
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 1})
  void aNullThatAppearsInTrainingLeavesEverythingFinite(float size) {
    TestWiring link = new TestWiring();
    Shaping shaping =
        Links.shaping(25, 4, 32, 0, 0, Links.polynomial(Design.NON_FLAT, "1 0", true, link));
    float[] weights = link.weights.values().iterator().next();
    // T0 + T1 is 2 s^2, which vanishes on the middle subcarrier.
    Arrays.fill(weights, size);
    TestFrame frame = new TestFrame(0);
    frame.tape().watch(weights);
    Signal received =
        shaping.receive(shaping.transmit(Links.qpsk(17, 1), frame).withNoiseVariance(1), 17, frame);
    Arrays.fill(frame.tape().gradient(received.re()), 1);
    frame.tape().gradient(Links.enhancement(shaping, frame))[0] = 1;
    frame.tape().backward();
    assertTrue(received.noiseVariance() > 1e6);
    assertTrue(
        Double.isFinite(
            Links.energy(received)
                + received.noiseVariance()
                + Elementwise.sum(frame.tape().gradient(weights))));
  }

  @Test
  void sizesThatDoNotFitNameTheirSetting() {
    assertBlames("extension", () -> Links.paper(97, Links.flat()));
    assertBlames("fft", () -> Links.shaping(384, 24, 383, 0, 0, Links.flat()));
    assertBlames("cyclic-prefix", () -> Links.shaping(12, 0, 16, 17, 0, Links.flat()));
    assertBlames("overlap", () -> Links.shaping(12, 0, 16, 4, 5, Links.flat()));
    assertBlames("fdss", () -> Links.paper(0, Links.rrc()));
    assertBlames("fdss", () -> Links.paper(0, Links.polynomial(Design.ZERO_ISI, "0.8")));
  }

  @Test
  void aNullIsRefusedUnlessACopyMakesUpForIt() throws IOException {
    Path path = Files.writeString(folder.resolve("window.csv"), "0\n1\n1\n1\n1\n1\n1\n0\n");
    Fdss window =
        new FileWindow()
            .create(
                new FileWindow.Parameters(
                    path, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
                new TestWiring());
    assertBlames("fdss", () -> Links.shaping(8, 0, 16, 0, 0, window));
    assertBlames("fdss", () -> Links.shaping(9, 1, 16, 0, 0, window));
    assertBlames("fdss", () -> Links.paper(24, Links.polynomial(Design.NON_FLAT, "0 0")));
    assertEquals(1, Links.enhancement(Links.shaping(8, 1, 16, 0, 0, window), new TestFrame(0))[0]);
  }

  private static void assertBlames(String parameter, Executable wiring) {
    assertEquals(Optional.of(parameter), assertThrows(SetupException.class, wiring).parameter());
  }
}
