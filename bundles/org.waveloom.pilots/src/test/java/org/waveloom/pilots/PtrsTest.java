package org.waveloom.pilots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.SetupException;
import org.waveloom.testing.TestWiring;

class PtrsTest {
  private static PilotLayout layout(int block, int groups, int size, int residual, int prefix) {
    return new Ptrs()
        .create(new Ptrs.Parameters(block, groups, size, residual, prefix), new TestWiring())
        .layout();
  }

  @ParameterizedTest
  @CsvSource({"0, 3968, 4.07299", "1, 3936, 4.04015", "4, 3840, 3.94161"})
  void theSubThzBlockHasItsDataSymbolsAndEfficiency(int residual, int data, double efficiency) {
    PilotLayout layout = layout(4096, 32, 4, residual, 288);
    int symbols = layout.dataPositions().length;
    assertEquals(data, symbols);
    assertEquals(efficiency, 0.75 * 6 * symbols / (layout.block() + layout.cyclicPrefix()), 1e-5);
  }

  @Test
  void groupsStandInTheMiddleOfTheirSegmentsAndResidualPilotsFollow() {
    PilotLayout layout = layout(4096, 32, 4, 1, 0);
    for (int group = 0; group < 32; group++) {
      assertEquals(128 * group + 62, layout.tracking().get(group).start());
      assertEquals(128 * group + 66, layout.residual().get(group).start());
    }
  }

  @Test
  void eachKindOfPilotIsOneZadoffChuSequence() {
    PilotLayout even = layout(4096, 32, 4, 1, 0);
    assertSequence(even.tracking(), 128, 0);
    assertSequence(even.residual(), 32, 0);
    assertSequence(layout(100, 7, 3, 0, 0).tracking(), 21, 1);
  }

  private static void assertSequence(List<Group> groups, int length, int shift) {
    int index = 0;
    for (Group group : groups) {
      for (int i = 0; i < group.symbols().length(); i++) {
        double angle = -Math.PI * index * (index + shift) / length;
        assertEquals(Math.cos(angle), group.symbols().re()[i], 1e-7);
        assertEquals(Math.sin(angle), group.symbols().im()[i], 1e-7);
        index++;
      }
    }
    assertEquals(length, index);
  }

  @Test
  void anySizesFitThatLeaveOneDataSymbol() {
    for (int groups = 1; groups <= 7; groups++) {
      for (int data = 1; data <= 20; data++) {
        assertEquals(data, layout(7 * groups + data, groups, 2, 5, 0).dataPositions().length);
      }
    }
  }

  @Test
  void sizesThatDoNotFitAreRefused() {
    SetupException full = assertThrows(SetupException.class, () -> layout(128, 32, 3, 1, 0));
    assertTrue(full.getMessage().contains("32 groups of 4 pilots leave no room"));
    int huge = Integer.MAX_VALUE;
    assertThrows(SetupException.class, () -> layout(128, huge, huge, huge, 0));
    SetupException prefix = assertThrows(SetupException.class, () -> layout(128, 2, 4, 0, 129));
    assertEquals(Optional.of("cyclic-prefix"), prefix.parameter());
  }
}
