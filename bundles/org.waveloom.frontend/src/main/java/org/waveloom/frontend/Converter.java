package org.waveloom.frontend;

/** Filters a stream and changes its sample rate by any ratio. A symbol keeps its energy. */
final class Converter {
  /** The noise filter stops at this multiple of the edge of its pass band. */
  private static final double SKIRT = 1.6;

  private final double step;
  private final Interpolator filter;
  private final Window input = new Window();
  private final Window output = new Window();

  /** Takes both rates and the width to pass, in one unit. */
  Converter(double from, double to, double bandwidth) {
    step = from / to;
    double slower = Math.min(from, to);
    double pass = Math.min(bandwidth / 2, Interpolator.USABLE * slower);
    double stop = Math.min(SKIRT * pass, slower - pass);
    filter = new Interpolator(pass / from, stop / from, Math.sqrt(step));
  }

  /** Returns a stream at the new rate, with zeros before it, and gives up the last one. */
  Window convert(Feed feed, int lead) {
    input.open(feed, filter.reach());
    return output.open(
        new Feed() {
          private long position;

          @Override
          public void next(float[] re, float[] im) {
            double instant = (double) position * step;
            input.release((long) instant - filter.reach());
            filter.sample(input, instant, step, re, im);
            position += re.length;
          }
        },
        lead);
  }
}
