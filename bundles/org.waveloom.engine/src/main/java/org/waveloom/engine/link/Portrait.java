package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Signal;

/** The plots that show a link in the report. */
public final class Portrait {
  private static final int CLOUD_POINTS = 2000;
  private static final Axis IN_PHASE = Axis.linear("In-phase");
  private static final Axis QUADRATURE = Axis.linear("Quadrature");

  private Portrait() {}

  /** Returns the constellation and the blocks' own plots, for the frame that the link is on. */
  public static List<Figure> of(Link link) {
    List<Figure> figures = new ArrayList<>();
    figures.add(constellation("Constellation", link.constellation()));
    figures.addAll(link.figures());
    return figures;
  }

  /** Returns a constellation with its labels and probabilities. */
  public static Figure constellation(String title, Constellation constellation) {
    int order = constellation.order();
    Series points =
        new Series(
            "",
            Style.CONSTELLATION,
            first(constellation.re(), order),
            first(constellation.im(), order),
            first(constellation.probabilities(), order));
    return Figure.of(title, IN_PHASE, QUADRATURE, points);
  }

  /** Returns the symbols that reach the demapper in the frame that the link is on. */
  public static Figure received(Link link) {
    Signal symbols = link.received();
    int count = Math.min(CLOUD_POINTS, symbols.length());
    Series cloud =
        Series.of("", Style.CLOUD, first(symbols.re(), count), first(symbols.im(), count));
    return Figure.of("Received symbols", IN_PHASE, QUADRATURE, cloud);
  }

  /** Returns a figure whose series carry a label, such as the sweep point, before their names. */
  public static Figure labelled(Figure figure, String label) {
    if (label.isEmpty()) {
      return figure;
    }
    List<Series> series = new ArrayList<>();
    for (Series own : figure.series()) {
      String name = own.name().isEmpty() ? label : label + ", " + own.name();
      series.add(new Series(name, own.style(), own.x(), own.y(), own.weights()));
    }
    return new Figure(figure.title(), figure.x(), figure.y(), series);
  }

  private static double[] first(float[] values, int count) {
    return IntStream.range(0, count).mapToDouble(i -> values[i]).toArray();
  }
}
