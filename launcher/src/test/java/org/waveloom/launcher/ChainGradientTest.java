package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.OptimizerPlugin;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.api.parameter.NoParameters;

/** The gradient of the whole sub-THz chain, as an optimizer gets it, against finite differences. */
class ChainGradientTest {
  /** The points, the transmit filter, the receive filter; any network follows. */
  private static final int[] STARTS = {0, 128, 257, 386};

  @TempDir Path folder;

  private record Slopes(double differenced, double recorded) {}

  @Type("differences")
  static final class Differences implements OptimizerPlugin<NoParameters> {
    private static final double STEP = 1e-3;

    final List<Slopes> slopes = new ArrayList<>();

    @Override
    public Optimizer create(NoParameters parameters, Wiring link) {
      return problem -> {
        float[] gradient = problem.gradient().clone();
        for (int part = 0; part < STARTS.length && STARTS[part] < gradient.length; part++) {
          int end = part + 1 < STARTS.length ? STARTS[part + 1] : gradient.length;
          slopes.add(alongGradient(problem, gradient, STARTS[part], end));
        }
        problem.advance();
      };
    }

    private static Slopes alongGradient(Problem problem, float[] gradient, int from, int to) {
      double norm = 0;
      for (int i = from; i < to; i++) {
        norm = Math.hypot(norm, gradient[i]);
      }
      float[] start = problem.position().clone();
      double rise = 0;
      for (int sign : new int[] {1, -1}) {
        for (int i = from; i < to; i++) {
          problem.position()[i] = (float) (start[i] + sign * STEP * gradient[i] / norm);
        }
        rise += sign * problem.loss();
      }
      System.arraycopy(start, 0, problem.position(), 0, start.length);
      return new Slopes(rise / (2 * STEP), norm);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"awgn", "max-log", "pnd-lpn", "pnd-hsnr", "neural"})
  void everyLearnedBlockGetsItsTrueGradient(String demapper) {
    Differences optimizer = new Differences();
    TestPlugin.with(
        optimizer,
        () ->
            new Waveloom(folder)
                .run(
                    "subthz-220",
                    "--set=variants=none",
                    "--set=link.modulation={type: learned, init: dvb-apsk}",
                    "--set=link.shaping=learned-fir",
                    "--set=link.demapper=" + demapper,
                    "--set=link.polarisations=2",
                    "--set=train={optimizer: differences, steps: 1, batch: 1, warm-up: 0,"
                        + " objective: [bmi, {type: aclr, excess-bandwidth: 0.1, weight: 0.01}]}",
                    "--set=sweep.ebn0=12",
                    "--set=stop.frames=1")
                .succeeds());
    assertEquals(demapper.equals("neural") ? 4 : 3, optimizer.slopes.size());
    for (Slopes slopes : optimizer.slopes) {
      assertEquals(1, slopes.recorded() / slopes.differenced(), 0.01, slopes.toString());
    }
  }
}
