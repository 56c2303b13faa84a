package org.waveloom.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A mark on an axis.
 *
 * @param text its label; empty for a minor tick
 * @param exponent what stands raised after the text; may be empty
 */
record Tick(double value, String text, String exponent) {
  /** The fraction of a step that rounding errors may take. */
  static final double TOLERANCE = 1e-6;

  private static final double LEAST_STEP_PIXELS = 30;
  private static final double MOST_STEPS = 10;
  private static final double LABEL_GAP = 14;
  private static final double LEAST_DECADE_PIXELS = 24;
  private static final double LABELLED_MINORS_DECADE_PIXELS = 170;
  private static final String PREFIXES = "kMGT";

  /** Returns the step between ticks that leaves room for a line of text. */
  static BigDecimal step(Scale scale) {
    return step(
        scale.span() / Math.max(2, Math.min(MOST_STEPS, scale.length() / LEAST_STEP_PIXELS)));
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static BigDecimal step(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    double mantissa = least / Math.pow(10, exponent) - TOLERANCE;
    int digit = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit, -exponent).stripTrailingZeros();
  }

  static List<Tick> linear(Scale scale) {
    List<Tick> ticks = multiples(scale, step(scale));
    boolean horizontal = scale.from() < scale.to();
    double needed = ticks.size() * (widest(ticks) + LABEL_GAP);
    if (horizontal && needed > scale.length()) {
      double fitting = scale.length() / (widest(ticks) + LABEL_GAP);
      return multiples(scale, step(scale.span() / Math.max(2, fitting)));
    }
    return ticks;
  }

  static List<Tick> logarithmic(Scale scale) {
    double decadePixels = scale.length() / scale.span();
    double labelPixels = scale.from() < scale.to() ? 44 : LEAST_DECADE_PIXELS;
    int stride = (int) Math.ceil(labelPixels / decadePixels);
    int lastDigit = decadePixels < LEAST_DECADE_PIXELS ? 1 : 9;
    List<Tick> ticks = new ArrayList<>();
    for (int decade = (int) Math.floor(scale.start());
        decade <= scale.end() + TOLERANCE;
        decade++) {
      for (int digit = 1; digit <= lastDigit; digit++) {
        double position = decade + Math.log10(digit);
        if (position < scale.start() - TOLERANCE || position > scale.end() + TOLERANCE) {
          continue;
        }
        double value = digit * Math.pow(10, decade);
        if (digit == 1 && decade % stride == 0) {
          ticks.add(new Tick(value, "10", signed(Integer.toString(decade))));
        } else if ((digit == 2 || digit == 5) && decadePixels > LABELLED_MINORS_DECADE_PIXELS) {
          ticks.add(new Tick(value, digit + "×10", signed(Integer.toString(decade))));
        } else if (decadePixels > 4) {
          ticks.add(new Tick(value, "", ""));
        }
      }
    }
    return ticks;
  }

  static double widest(List<Tick> ticks) {
    double widest = 0;
    for (Tick tick : ticks) {
      double width = Lettering.width(tick.text, Sheet.FONT) + Lettering.width(tick.exponent, 9);
      widest = Math.max(widest, width);
    }
    return widest;
  }

  boolean isMinor() {
    return text.isEmpty();
  }

  void label(Markup svg, double x, double y) {
    svg.open("text", "x", x, "y", y).text(text);
    if (!exponent.isEmpty()) {
      svg.element("tspan", exponent, "dy", -5, "font-size", 9.5);
    }
    svg.close();
  }

  private static List<Tick> multiples(Scale scale, BigDecimal step) {
    double size = Math.max(Math.abs(scale.start()), Math.abs(scale.end()));
    int magnitude = (int) Math.floor(Math.log10(size) + TOLERANCE);
    long first = (long) Math.ceil(scale.start() / step.doubleValue() - TOLERANCE);
    long last = (long) Math.floor(scale.end() / step.doubleValue() + TOLERANCE);
    List<Tick> ticks = new ArrayList<>();
    for (long index = first; index <= last; index++) {
      ticks.add(of(step.multiply(BigDecimal.valueOf(index)), magnitude));
    }
    return ticks;
  }

  /** Writes all ticks of an axis alike: plainly, with one SI prefix, or with one power of ten. */
  private static Tick of(BigDecimal number, int magnitude) {
    double value = number.doubleValue();
    if (number.signum() == 0) {
      return new Tick(0, "0", "");
    } else if (magnitude >= -3 && magnitude < 4) {
      return new Tick(value, signed(number.toPlainString()), "");
    } else if (magnitude > 0 && magnitude / 3 <= PREFIXES.length()) {
      int thousands = magnitude / 3;
      return new Tick(value, shifted(number, 3 * thousands) + PREFIXES.charAt(thousands - 1), "");
    }
    return new Tick(value, shifted(number, magnitude) + "×10", signed(Integer.toString(magnitude)));
  }

  private static String shifted(BigDecimal number, int places) {
    return signed(number.scaleByPowerOfTen(-places).toPlainString());
  }

  private static String signed(String number) {
    return number.replace('-', '−');
  }
}
