package org.waveloom.pilots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.testing.TestWiring;

class PsamTest {
  private static PilotLayout layout(int spacing, double boost, int period) {
    return new Psam()
        .create(new Psam.Parameters(spacing, boost, period), new TestWiring())
        .layout();
  }

  @Test
  void everyFiftiethSymbolIsAPilot() {
    PilotLayout layout = layout(50, 0, 3);
    assertEquals(List.of(25, 75, 125), layout.tracking().stream().map(Group::start).toList());
    assertEquals(3 * 49, layout.dataPositions().length);
  }

  @Test
  void aBoostOfFourAndAHalfDecibelsPutsPilotsOnTheCornersOf1024Qam() {
    for (Group pilot : layout(2, 4.5, 16).tracking()) {
      assertEquals(31 / Math.sqrt(682), Math.abs(pilot.symbols().re()[0]), 1e-4);
      assertEquals(31 / Math.sqrt(682), Math.abs(pilot.symbols().im()[0]), 1e-4);
    }
  }

  @Test
  void thePilotsHaveNoMeanToPutALineIntoTheSpectrum() {
    List<Group> pilots = layout(50, 0, 1024).tracking();
    double re = pilots.stream().mapToDouble(pilot -> pilot.symbols().re()[0]).sum();
    double im = pilots.stream().mapToDouble(pilot -> pilot.symbols().im()[0]).sum();
    assertTrue(Math.hypot(re, im) < 3 * Math.sqrt(pilots.size()));
  }
}
