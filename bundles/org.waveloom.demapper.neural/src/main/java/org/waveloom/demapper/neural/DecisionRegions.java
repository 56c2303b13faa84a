package org.waveloom.demapper.neural;

import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Signal;

/** For each bit, a dot at every point of a grid where the demapper takes it for 1. */
final class DecisionRegions {
  /** A cloud shows up to 2500 dots. */
  private static final int SIDE = 50;

  /** Holds a shaped constellation of unit power. */
  private static final float REACH = 1.7f;

  private DecisionRegions() {}

  static Signal grid() {
    Signal grid = Signal.of(new float[SIDE * SIDE], new float[SIDE * SIDE]);
    for (int i = 0; i < grid.length(); i++) {
      grid.re()[i] = level(i % SIDE);
      grid.im()[i] = level(i / SIDE);
    }
    return grid;
  }

  private static float level(int step) {
    return REACH * (2f * step / (SIDE - 1) - 1);
  }

  static List<Figure> figures(Signal grid, float[][] llrs) {
    return IntStream.range(0, llrs.length).mapToObj(bit -> figure(grid, llrs[bit], bit)).toList();
  }

  private static Figure figure(Signal grid, float[] llrs, int bit) {
    int[] ones = IntStream.range(0, llrs.length).filter(i -> llrs[i] > 0).toArray();
    Series dots =
        Series.of(
            "",
            Style.CLOUD,
            IntStream.of(ones).mapToDouble(i -> grid.re()[i]).toArray(),
            IntStream.of(ones).mapToDouble(i -> grid.im()[i]).toArray());
    return Figure.of(
        "Where bit " + bit + " is decided as 1",
        Axis.linear("In-phase"),
        Axis.linear("Quadrature"),
        dots);
  }
}
