package org.waveloom.shaping.fir;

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
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Shaping;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class FirTest {
  @TempDir Path folder;

  private final TestWiring link = new TestWiring();
  private final TestFrame frame = new TestFrame(0);

  private Shaping inline(int oversampling, Double... taps) {
    return new Fir()
        .create(
            new Fir.Parameters(
                Optional.empty(),
                Optional.empty(),
                List.of(taps),
                oversampling,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()),
            link);
  }

  private Shaping file(String text, Optional<Integer> column) throws IOException {
    Path path = Files.writeString(folder.resolve("taps.csv"), text);
    return new Fir()
        .create(
            new Fir.Parameters(
                Optional.of(path),
                column,
                List.of(),
                2,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()),
            link);
  }

  static void assertRefused(String words, Executable setup) {
    String message = assertThrows(SetupException.class, setup).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void anUnevenPulseOfAnyScaleIsSentWithUnitEnergyAndMatched() {
    Shaping shaping = inline(2, 3e200, 4e200);
    Signal sent = Signal.of(new float[] {1, -2}, new float[] {0, 1});
    Signal waveform = shaping.transmit(sent, frame);
    assertArrayEquals(new float[] {0.6f, 0.8f, -1.2f, -1.6f, 0}, waveform.re(), 1e-6f);
    assertArrayEquals(sent.re(), shaping.receive(waveform, 2, frame).re(), 1e-6f);
    assertArrayEquals(sent.im(), shaping.receive(waveform, 2, frame).im(), 1e-6f);
    assertEquals(List.of(), link.notices);
  }

  @Test
  void tapsComeFromAFileOrOneOfItsColumns() throws IOException {
    float[] expected = {0.6f, 0.8f};
    assertArrayEquals(expected, file("tap\n3\n4\n", Optional.empty()).pulse(frame).orElseThrow());
    assertArrayEquals(expected, file("7,3\n1,4\n", Optional.of(2)).pulse(frame).orElseThrow());
  }

  @Test
  void twoEqualTapsASymbolApartInterfereAtMinusThreeDecibels() {
    inline(1, 1.0, 1.0);
    assertTrue(link.notices.get(0).contains("-3.0 dB"));
  }

  @Test
  void missingZeroAndDoublyGivenTapsAreRefused() {
    assertRefused("needs a pulse", () -> inline(2));
    assertRefused("every tap is zero", () -> inline(2, 0.0, 0.0));

    link.setParameters = Set.of("taps", "column");
    assertRefused("either path or taps", () -> file("1\n2\n", Optional.empty()));
    assertRefused("column would have no effect", () -> inline(2, 1.0));
  }

  @Test
  void complexTapsAreSentAsGivenAndUndoneByTheirMatchedFilter() throws IOException {
    Shaping shaping = file("re,im\n3,0\n0,4\n", Optional.empty());
    Signal symbols = Signal.of(new float[] {1, 0}, new float[] {0, 1});
    Signal sent = shaping.transmit(symbols, new TestFrame(0));
    assertArrayEquals(new float[] {0.6f, 0, 0, -0.8f}, Arrays.copyOf(sent.re(), 4), 1e-6f);
    assertArrayEquals(new float[] {0, 0.8f, 0.6f, 0}, Arrays.copyOf(sent.im(), 4), 1e-6f);
    Signal received = shaping.receive(sent, 2, new TestFrame(0));
    assertArrayEquals(symbols.re(), received.re(), 1e-6f);
    assertArrayEquals(symbols.im(), received.im(), 1e-6f);
    GradientCheck.assertAdjoint(
        List.of(symbols.re(), symbols.im()),
        0.01,
        frame -> {
          Signal samples = shaping.transmit(symbols, frame);
          return List.of(samples.re(), shaping.receive(samples, 2, frame).im());
        });
  }
}
