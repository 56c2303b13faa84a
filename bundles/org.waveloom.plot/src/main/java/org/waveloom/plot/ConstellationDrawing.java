package org.waveloom.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure.Series;

/** Points whose areas follow their probabilities, with their bit labels where those fit. */
final class ConstellationDrawing {
  private static final int MOST_LABELS = 64;
  private static final double FONT = 8.5;

  /** Where fewer of the labels fit, the points are too dense for any. */
  private static final double LEAST_PLACED = 0.75;

  /** The directions in which a label is tried: above, below, to the sides, and diagonally. */
  private static final int[][] DIRECTIONS = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private record Box(String text, double x, double y, double halfWidth, double halfHeight) {
    /** Keeps the labels of other points further off than its own, so that none is mistaken. */
    Box withMargin() {
      return new Box(text, x, y, halfWidth + 2, halfHeight + 3);
    }

    boolean overlaps(Box other) {
      return Math.abs(x - other.x) < halfWidth + other.halfWidth
          && Math.abs(y - other.y) < halfHeight + other.halfHeight;
    }
  }

  private final List<Box> points = new ArrayList<>();

  ConstellationDrawing(Series series, Scale x, Scale y) {
    int order = Math.min(series.x().length, series.y().length);
    double total = 0;
    for (double weight : series.weights()) {
      total += weight;
    }
    boolean weighted = series.weights().length == order && total > 0 && Double.isFinite(total);
    double usual = order <= 16 ? 4.5 : order <= 64 ? 3.4 : order <= 256 ? 2.6 : 1.6;
    for (int label = 0; label < order; label++) {
      double share = weighted ? Math.max(0, series.weights()[label]) * order / total : 1;
      double radius = Math.max(0.8, usual * Math.min(3, Math.sqrt(share)));
      double re = series.x()[label];
      double im = series.y()[label];
      if (x.canShow(re) && y.canShow(im)) {
        points.add(new Box(bits(label, order), x.pixel(re), y.pixel(im), radius, radius));
      }
    }
  }

  /** Draws the points; those that only serve as a reference are smaller and have no labels. */
  void draw(Markup svg, boolean leading) {
    svg.open("g", "fill", "currentColor", "stroke", "none");
    for (Box point : points) {
      double radius = point.halfWidth() * (leading ? 1 : 0.7);
      svg.open("circle", "cx", point.x(), "cy", point.y(), "r", radius);
      if (leading) {
        svg.element("title", point.text());
      }
      svg.close();
    }
    svg.close();
    if (leading && points.size() <= MOST_LABELS) {
      drawLabels(svg);
    }
  }

  private void drawLabels(Markup svg) {
    List<Box> taken = new ArrayList<>(points.stream().map(Box::withMargin).toList());
    points.forEach(point -> place(point, taken).ifPresent(taken::add));
    List<Box> labels = taken.subList(points.size(), taken.size());
    if (labels.size() >= LEAST_PLACED * points.size()) {
      svg.open("g", "stroke", "none", "font-size", FONT, "text-anchor", "middle");
      for (Box label : labels) {
        svg.element("text", label.text(), "x", label.x(), "y", label.y() + 0.36 * FONT);
      }
      svg.close();
    }
  }

  private static Optional<Box> place(Box point, List<Box> taken) {
    double halfWidth = point.text().length() * 0.28 * FONT + 0.5;
    double halfHeight = FONT / 2;
    double clearance = point.halfWidth() + 1;
    for (int[] direction : DIRECTIONS) {
      double sideways = direction[1] == 0 ? clearance + halfWidth : 0.7 * halfWidth;
      double x = point.x() + direction[0] * sideways;
      double y = point.y() + direction[1] * (clearance + halfHeight);
      Box label = new Box(point.text(), x, y, halfWidth, halfHeight);
      if (taken.stream()
          .noneMatch(other -> !other.text().equals(point.text()) && label.overlaps(other))) {
        return Optional.of(label);
      }
    }
    return Optional.empty();
  }

  private static String bits(int label, int order) {
    int leadingOne = Integer.highestOneBit(Math.max(1, order - 1)) << 1;
    return Integer.toBinaryString(leadingOne | label).substring(1);
  }
}
