package org.waveloom.plot;

import org.waveloom.plot.Curve.Kind;

/** One curve on the scales of its chart. */
record CurveDrawing(Curve curve, Scale x, Scale y) {
  /** Beyond this many estimates, bars and markers would merge, and a band takes their place. */
  private static final int MOST_BARS = 40;

  private static final double CAP = 2.5;
  private static final double ARROW_PITCH = 10;

  Legend.Entry entry() {
    return new Legend.Entry(curve.name(), curve.pen(), dashes(), isMarked() ? marker() : "");
  }

  boolean hasUpperBound() {
    for (int i = 0; i < curve.length(); i++) {
      if (curve.interval(i).isUpperBound(y.logarithmic())) {
        return true;
      }
    }
    return false;
  }

  /** Draws what must be cut off at the frame. */
  void drawLine(Markup svg) {
    curve.pen().take(svg);
    if (curve.kind() == Kind.ESTIMATES && curve.length() > MOST_BARS) {
      band().draw(svg, "fill", "currentColor", "fill-opacity", "0.18", "stroke", "none");
    }
    Strokes.line(svg, Polyline.through(curve.x(), curve.y(), x, y), dashes());
    svg.close();
  }

  /** Draws what may overlap the frame, with the arrows moved aside by some pixels. */
  void drawPoints(Markup svg, double shift) {
    if (curve.kind() != Kind.ESTIMATES && !isMarked()) {
      return;
    }
    Outline bars = new Outline();
    Outline markers = new Outline();
    Outline arrows = new Outline();
    double lastArrow = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < curve.length(); i++) {
      if (!x.canShow(curve.x()[i])) {
        continue;
      }
      double across = x.pixel(curve.x()[i]);
      Interval interval = curve.interval(i);
      if (interval.isUpperBound(y.logarithmic()) && Math.abs(across - lastArrow) > ARROW_PITCH) {
        arrows.move(across + shift, y.pixel(interval.high())).then(Strokes.ARROW_DOWN);
        lastArrow = across;
      } else if (isInside(interval.value()) && (isMarked() || isAlone(i))) {
        markers.move(across, y.pixel(interval.value())).then(marker());
        addBar(bars, across, interval);
      }
    }
    curve.pen().take(svg);
    Strokes.bars(svg, bars);
    Strokes.markers(svg, markers);
    arrows.draw(svg, "class", "bounds", "fill", "currentColor", "stroke", "none");
    svg.close();
  }

  private void addBar(Outline bars, double across, Interval interval) {
    if (interval.hasBar(y.logarithmic())) {
      double upper = y.pixelWithin(interval.high());
      double lower = y.pixelWithin(interval.low());
      bars.vertical(across, upper, lower).horizontal(across - CAP, across + CAP, upper);
      if (isInside(interval.low())) {
        bars.horizontal(across - CAP, across + CAP, lower);
      }
    }
  }

  /** Returns one closed shape for each run of points that have an interval. */
  private Outline band() {
    Outline band = new Outline();
    int stride = 1 + curve.length() / (int) x.length();
    int first = 0;
    while (first < curve.length()) {
      int end = first;
      while (end < curve.length() && hasBar(end)) {
        end += stride;
      }
      if (end - first > stride) {
        band.move(x.pixel(curve.x()[first]), y.pixel(curve.high()[first]));
        for (int i = first + stride; i < end; i += stride) {
          band.line(x.pixel(curve.x()[i]), y.pixel(curve.high()[i]));
        }
        for (int i = end - stride; i >= first; i -= stride) {
          band.line(x.pixel(curve.x()[i]), y.pixelWithin(curve.low()[i]));
        }
        band.then("z");
      }
      first = end + stride;
    }
    return band;
  }

  private boolean hasBar(int index) {
    return x.canShow(curve.x()[index]) && curve.interval(index).hasBar(y.logarithmic());
  }

  private boolean isInside(double value) {
    return y.canShow(value) && Math.abs(y.pixel(value) - y.pixelWithin(value)) < 0.5;
  }

  /** Tells whether no line reaches a point, so that it needs a marker to be seen. */
  private boolean isAlone(int index) {
    return (index == 0 || !y.canShow(curve.y()[index - 1]))
        && (index == curve.length() - 1 || !y.canShow(curve.y()[index + 1]));
  }

  private boolean isMarked() {
    return curve.length() <= (curve.kind() == Kind.ESTIMATES ? MOST_BARS : 1);
  }

  private String marker() {
    return curve.pen().marker();
  }

  private String dashes() {
    return switch (curve.kind()) {
      case ESTIMATES, LINE -> curve.pen().dashes();
      case GUIDE -> Strokes.GUIDE_DASHES;
      case THEORY -> curve.pen().pattern() % 2 == 0 ? Strokes.GUIDE_DASHES : Strokes.DOTS;
    };
  }
}
