package org.waveloom.equalizer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.Reception;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

/** The channel is y[n] = 0.8 x[n] + 0.6 j x[n - 1], cyclic over blocks of 1024 symbols. */
class MmseTest {
  private static final int BLOCK = 1024;
  private static final int PREAMBLE = 256;

  private final Random random = new Random(1);
  private final TestWiring link = new TestWiring();
  private final Signal preamble = qpsk(PREAMBLE);

  private record Echo(Signal symbols, Signal sent, Constellation constellation, Frame frame)
      implements Reception {
    @Override
    public Signal response(int length) {
      Signal response = Signal.of(new float[length], new float[length]);
      response.re()[length / 2] = 0.8f;
      response.im()[length / 2 + 1] = 0.6f;
      return response;
    }
  }

  private Signal qpsk(int length) {
    Signal symbols = Signal.of(new float[length], new float[length]);
    for (int n = 0; n < length; n++) {
      (random.nextBoolean() ? symbols.re() : symbols.im())[n] = random.nextBoolean() ? 1 : -1;
    }
    return symbols;
  }

  private Echo transmit(int blocks, double noiseVariance) {
    Signal sent = qpsk(blocks * BLOCK);
    for (int start = 0; start < sent.length(); start += BLOCK) {
      System.arraycopy(preamble.re(), 0, sent.re(), start, PREAMBLE);
      System.arraycopy(preamble.im(), 0, sent.im(), start, PREAMBLE);
    }
    Signal out = Signal.of(new float[sent.length()], new float[sent.length()]);
    double deviation = Math.sqrt(noiseVariance / 2);
    for (int n = 0; n < sent.length(); n++) {
      int before = n % BLOCK == 0 ? n + BLOCK - 1 : n - 1;
      out.re()[n] =
          (float)
              (0.8 * sent.re()[n] - 0.6 * sent.im()[before] + deviation * random.nextGaussian());
      out.im()[n] =
          (float)
              (0.8 * sent.im()[n] + 0.6 * sent.re()[before] + deviation * random.nextGaussian());
    }
    return new Echo(
        out.withNoiseVariance(noiseVariance), sent, link.constellation, new TestFrame(0));
  }

  private Equalizer create(Mmse.Response response, boolean zeroForcing, int prefix) {
    link.pilots =
        Optional.of(
            new PilotLayout(BLOCK, prefix, List.of(new PilotLayout.Group(0, preamble)), List.of()));
    return new Mmse()
        .create(
            new Mmse.Parameters(
                Optional.of(response), Optional.empty(), zeroForcing, Optional.empty()),
            link);
  }

  private static double dataError(Signal out, Signal sent) {
    return IntStream.range(0, out.length())
        .filter(n -> n % BLOCK >= PREAMBLE)
        .mapToDouble(
            n -> Math.pow(out.re()[n] - sent.re()[n], 2) + Math.pow(out.im()[n] - sent.im()[n], 2))
        .average()
        .orElseThrow();
  }

  /** |H|^2 is 1 + 0.96 sin(w), and the mean of 1 / (a + b sin(w)) is 1 / sqrt(a^2 - b^2). */
  private static double leastError(double noiseVariance) {
    double biased = noiseVariance / Math.sqrt(Math.pow(1 + noiseVariance, 2) - 0.96 * 0.96);
    return biased / (1 - biased);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.01, 1})
  void theKnownResponseLeavesTheTextbookError(double noiseVariance) {
    Echo echo = transmit(64, noiseVariance);
    Signal out = create(Mmse.Response.KNOWN, false, 4).equalize(echo);
    double least = leastError(noiseVariance);
    assertEquals(least, out.noiseVariance(), 1e-4 * least);
    // Coloured errors: about a quarter of the 49,152 are independent.
    assertEquals(least, dataError(out, echo.sent()), 4 * least / Math.sqrt(12_000));
  }

  @Test
  void zeroForcingUndoesTheEchoAndRaisesTheNoiseByTheMeanInverseGain() {
    Equalizer equalizer = create(Mmse.Response.KNOWN, true, 4);
    Echo clean = transmit(1, 0);
    assertArrayEquals(clean.sent().re(), equalizer.equalize(clean).re(), 1e-5f);
    assertEquals(0.1 / 0.28, equalizer.equalize(transmit(1, 0.1)).noiseVariance(), 1e-4);
  }

  /** Plain least squares adds 33 / (224 - 33) to the noise; each block's estimate has 191 terms. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.01, 0.1})
  void thePreambleBeatsPlainLeastSquaresAndTellsItsErrorTruly(double noiseVariance) {
    Echo echo = transmit(256, noiseVariance);
    Echo untold =
        new Echo(
            echo.symbols().withNoiseVariance(0), echo.sent(), link.constellation, echo.frame());
    Signal out = create(Mmse.Response.PREAMBLE, false, 4).equalize(untold);
    double error = dataError(out, echo.sent());
    assertTrue(error < leastError(noiseVariance * (1 + 33.0 / 191)), "error " + error);
    assertEquals(error, out.noiseVariance(), 4 * error * Math.sqrt((1 / 191.0 + 4 / 768.0) / 256));
  }

  @Test
  void silenceGivesFiniteSymbolsThatAreAllNoise() {
    Signal silence = Signal.of(new float[BLOCK], new float[BLOCK]);
    Signal out =
        create(Mmse.Response.PREAMBLE, false, 0)
            .equalize(new Echo(silence, silence, link.constellation, new TestFrame(0)));
    assertArrayEquals(new float[BLOCK], out.re(), 1e-9f);
    assertEquals(1, out.noiseVariance(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void theAdjointIsTheFiltersWithAndWithoutAPrefix(int prefix) {
    Equalizer equalizer = create(Mmse.Response.KNOWN, false, prefix);
    Echo echo = transmit(2, 0.01);
    GradientCheck.assertAdjoint(
        List.of(echo.symbols().re(), echo.symbols().im()),
        1e-2,
        frame -> {
          Signal out =
              equalizer.equalize(new Echo(echo.symbols(), echo.sent(), link.constellation, frame));
          return List.of(out.re(), out.im());
        });
  }
}
