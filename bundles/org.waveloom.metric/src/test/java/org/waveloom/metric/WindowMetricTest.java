package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.SetupException;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class WindowMetricTest {
  private static WindowMetric wired(MetricPlugin<NoParameters> plugin) {
    TestWiring link = new TestWiring();
    link.contribute("passband-gains", 1);
    link.contribute("noise-enhancement", 1);
    return (WindowMetric) plugin.create(new NoParameters(), link);
  }

  private static float value(MetricPlugin<NoParameters> plugin, float... exposed) {
    return wired(plugin).formula().of(exposed, new TestFrame(0).tape())[0];
  }

  @Test
  void flatnessIsTheGeometricOverTheArithmeticMean() {
    assertEquals(10 * Math.log10(2 / 2.5), value(new Flatness(), 1, -4), 1e-6);
    assertEquals(0, value(new Flatness(), 3, 3, 3));
    assertEquals(0, value(new Flatness()));
    assertTrue(Float.isFinite(value(new Flatness(), 0, 1)));
  }

  @Test
  void twiceTheNoiseCostsThreeDecibels() {
    assertEquals(3.0103, value(new SnrLoss(), 2), 1e-4);
  }

  @Test
  void bothHaveGradientsAndNeedAWindow() {
    for (MetricPlugin<NoParameters> plugin :
        List.<MetricPlugin<NoParameters>>of(new Flatness(), new SnrLoss())) {
      float[] exposed = {1.5f, -0.7f, 1};
      GradientCheck.assertAdjoint(
          List.of(exposed),
          1e-3,
          frame -> List.of(wired(plugin).formula().of(exposed, frame.tape())));
      assertThrows(SetupException.class, () -> plugin.create(new NoParameters(), new TestWiring()));
    }
  }
}
