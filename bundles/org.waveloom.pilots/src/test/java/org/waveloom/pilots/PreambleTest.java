package org.waveloom.pilots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.testing.TestWiring;

class PreambleTest {
  private static PilotLayout layout(int length, int block, Optional<Integer> spacing) {
    Preamble.Parameters parameters = new Preamble.Parameters(length, block, spacing, 2, 1, 0);
    return new Preamble().create(parameters, new TestWiring()).layout();
  }

  private static double correlationPower(Signal sequence, int lag) {
    double re = 0;
    double im = 0;
    for (int n = lag; n < sequence.length(); n++) {
      re += sequence.re()[n] * sequence.re()[n - lag] + sequence.im()[n] * sequence.im()[n - lag];
      im += sequence.im()[n] * sequence.re()[n - lag] - sequence.re()[n] * sequence.im()[n - lag];
    }
    return re * re + im * im;
  }

  private static double meritFactor(int length) {
    Signal sequence = layout(length, 4096, Optional.empty()).preamble().orElseThrow();
    double sidelobes = 0;
    for (int lag = 1; lag < length; lag++) {
      sidelobes += 2 * correlationPower(sequence, lag);
    }
    assertEquals((double) length * length, correlationPower(sequence, 0));
    return length * length / sidelobes;
  }

  @ParameterizedTest
  @ValueSource(ints = {1021, 2048})
  void longSequencesApproachLegendresMeritFactorOfSix(int length) {
    assertEquals(6, meritFactor(length), 0.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 128, 256, 512})
  void shortSequencesBeatGolaysMeritFactorOfThree(int length) {
    assertTrue(meritFactor(length) > 3);
  }

  @Test
  void groupsAreCountedBackFromTheEndOfTheBlock() {
    PilotLayout layout = layout(16, 100, Optional.of(30));
    assertEquals(List.of(0, 38, 68, 98), layout.tracking().stream().map(Group::start).toList());
    assertEquals(List.of(37, 67, 97), layout.residual().stream().map(Group::start).toList());
    assertEquals(100 - 16 - 9, layout.dataPositions().length);
  }

  @Test
  void everySpacingFitsOrIsRefused() {
    for (int spacing = 4; spacing <= 84; spacing++) {
      assertEquals(16, layout(16, 100, Optional.of(spacing)).dataPositions()[0]);
    }
    assertThrows(SetupException.class, () -> layout(16, 100, Optional.of(3)));
    assertThrows(SetupException.class, () -> layout(16, 100, Optional.of(85)));
    assertThrows(SetupException.class, () -> layout(100, 100, Optional.empty()));
  }
}
