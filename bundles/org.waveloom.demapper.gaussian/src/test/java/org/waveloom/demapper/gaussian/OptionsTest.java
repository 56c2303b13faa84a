package org.waveloom.demapper.gaussian;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.testing.TestConstellations.qam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;
import org.waveloom.kernels.Correction;
import org.waveloom.kernels.Correction.Gain;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestReceived;
import org.waveloom.testing.TestWiring;

class OptionsTest {
  private static Demapper maxLog(int order, boolean byAxis, Optional<Correction> correction) {
    TestWiring link = new TestWiring();
    link.constellation = qam(order);
    return new MaxLog().create(new MaxLog.Parameters(byAxis, correction), link);
  }

  private static Demapper corrected(Gain gain, double scale, boolean best) {
    return maxLog(16, true, Optional.of(new Correction(gain, scale, best)));
  }

  private static TestReceived known(Signal symbols, int order) {
    return TestReceived.of(symbols, qam(order))
        .withLabels(IntStream.range(0, symbols.length()).map(i -> i % order).toArray());
  }

  /** The reference lists the in-phase bits first, and gives level i the label i xor (i >> 1). */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void maxLogLlrsOf1024QamEqualThoseOfNumPy(boolean byAxis) {
    double[] levels = new double[32];
    for (int i = 0; i < levels.length; i++) {
      levels[i ^ (i >> 1)] = 2 * i - 31;
    }
    Constellation points =
        Constellation.of(
            IntStream.range(0, 1024).mapToDouble(label -> levels[label >> 5]).toArray(),
            IntStream.range(0, 1024).mapToDouble(label -> levels[label & 31]).toArray());
    Signal symbol =
        Signal.of(new float[] {0.3f}, new float[] {-0.7f}).withNoiseVariance(Math.pow(10, -2.4));
    float[][] llrs = TestReceived.of(symbol, points).llrs(maxLog(1024, byAxis, Optional.empty()));
    assertArrayEquals(
        new double[] {
          28.490, 30.684, -0.244, 8.352, -2.703, -136.726, -3.773, 16.439, -2.533, 0.413
        },
        Arrays.stream(llrs).mapToDouble(bit -> bit[0]).toArray(),
        0.001);
  }

  /**
   * An axis of 16-QAM has four distances of 4 operations, a comparison for each value of its two
   * bits, and 2 operations for each LLR. All 16 points take 8 each, and are folded to 4 by rows and
   * by columns in 12 comparisons each, before the same 4 + 4 for each half of the label.
   */
  @Test
  void operationsAreThoseOfTheLoops() {
    assertEquals(2 * (16 + 4 + 4), maxLog(16, true, Optional.empty()).operations().orElseThrow());
    assertEquals(128 + 24 + 16, maxLog(16, false, Optional.empty()).operations().orElseThrow());
    assertEquals(48 + 2 + 4, corrected(Gain.REAL, 1, true).operations().orElseThrow());
  }

  @Test
  void aFittedGainIsDividedOutOfSymbolsAndNoise() {
    Signal points = qam(16).points();
    Signal turned = Signal.of(new float[16], new float[16]).withNoiseVariance(0.4);
    Signal halved = Signal.of(new float[16], new float[16]).withNoiseVariance(0.4);
    for (int i = 0; i < 16; i++) {
      turned.re()[i] = 1.2f * points.re()[i] - 1.6f * points.im()[i];
      turned.im()[i] = 1.2f * points.im()[i] + 1.6f * points.re()[i];
      halved.re()[i] = turned.re()[i] / 2;
      halved.im()[i] = turned.im()[i] / 2;
    }
    Demapper plain = maxLog(16, true, Optional.empty());
    assertClose(
        known(points.withNoiseVariance(0.1), 16).llrs(plain),
        known(turned, 16).llrs(corrected(Gain.COMPLEX, 1, false)));
    assertClose(
        known(halved.withNoiseVariance(0.1), 16).llrs(plain),
        known(turned, 16).llrs(corrected(Gain.REAL, 1, false)));
  }

  /** QPSK's LLRs are inverse to the noise that is assumed. 40,000 bits give the scale to 1.3 %. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 0.1, 0.75})
  void theBestScaleUndoesAWrongNoiseVariance(double assumed) {
    Signal symbols = TestReceived.noisy(qam(4), 20_000, 0.5).symbols();
    float right = known(symbols, 4).llrs(maxLog(4, true, Optional.empty()))[0][0];
    float[][] scaled =
        known(symbols.withNoiseVariance(assumed), 4).llrs(corrected(Gain.NONE, 1, true));
    assertEquals(1, scaled[0][0] / right, 0.05);
  }

  @Test
  void aStatedScaleMultipliesTheLlrsAndTheirGradient() {
    TestReceived received = TestReceived.noisy(qam(16), 40, 0.002);
    Demapper halved = corrected(Gain.NONE, 0.5, false);
    assertEquals(
        received.llrs(maxLog(16, true, Optional.empty()))[2][7] / 2, received.llrs(halved)[2][7]);
    GradientCheck.assertAdjoint(
        List.of(received.symbols().re(), received.symbols().im()),
        1e-3,
        frame -> Arrays.asList(received.in(frame).llrs(halved)));
  }

  @Test
  void silenceHasNoGainToCorrect() {
    Signal silence = Signal.of(new float[16], new float[16]);
    assertTrue(Float.isFinite(known(silence, 16).llrs(corrected(Gain.COMPLEX, 1, true))[3][0]));
  }

  @Test
  void whatCannotWorkIsRefused() {
    assertThrows(SetupException.class, () -> corrected(Gain.NONE, 0.5, true));
    TestFrame frame = new TestFrame(0);
    TestReceived learned = known(qam(16).points(), 16).in(frame);
    frame.tape().watch(learned.symbols().re());
    SetupException refusal =
        assertThrows(SetupException.class, () -> learned.llrs(corrected(Gain.REAL, 1, false)));
    assertTrue(refusal.getMessage().contains("no gradient"));
  }

  private static void assertClose(float[][] expected, float[][] actual) {
    for (int bit = 0; bit < expected.length; bit++) {
      assertArrayEquals(expected[bit], actual[bit], 1e-4f);
    }
  }

  @Test
  void aCorrectedDemapperStillSeesTheLabelsAndSavesItsModel(@TempDir Path folder)
      throws IOException {
    Demapper learner =
        new Demapper() {
          private int labels;

          @Override
          public void demap(Received received, float[][] llrs) {
            labels = received.labels().orElseThrow().length;
          }

          @Override
          public void save(Path model) throws IOException {
            Files.writeString(model.resolve("seen"), labels + " labels");
          }
        };
    TestWiring link = new TestWiring();
    link.constellation = qam(16);
    Demapper wrapped =
        Correction.around(learner, Optional.of(new Correction(Gain.REAL, 1, false)), link);
    known(TestReceived.noisy(qam(16), 32, 0.01).symbols(), 16).llrs(wrapped);
    wrapped.save(folder);
    assertEquals("32 labels", Files.readString(folder.resolve("seen")));
  }
}
