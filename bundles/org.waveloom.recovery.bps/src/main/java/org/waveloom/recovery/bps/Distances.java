package org.waveloom.recovery.bps;

import java.util.Arrays;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Reception;

/** The squared distance from each symbol of a frame to the nearest point, for any test phase. */
final class Distances {
  private static final int CHUNK = 4 * SearchLoops.BLOCK;

  /** Outweighs rounding, so that no distance and no sum of them is zero. */
  private static final float FLOOR = 0x1p-19f;

  private final Frame frame;
  private final Signal symbols;
  private final Constellation points;
  private final Signal padded;
  private final Signal turned;
  private final Signal byTurned;
  private final float[] terms;

  Distances(Reception reception) {
    frame = reception.frame();
    symbols = reception.symbols();
    points = reception.constellation();
    padded = Signal.of(padded(symbols.re()), padded(symbols.im()));
    turned = frame.like(points.points());
    byTurned = frame.like(points.points());
    terms = frame.floats(3 * points.order());
  }

  int length() {
    return symbols.length();
  }

  /** Returns a buffer for the distances of one test phase. It is longer than the frame. */
  float[] buffer() {
    return frame.floats((length() + CHUNK - 1) / CHUNK * CHUNK);
  }

  private float[] padded(float[] values) {
    float[] longer = buffer();
    System.arraycopy(values, 0, longer, 0, values.length);
    Arrays.fill(longer, values.length, longer.length, 0);
    return longer;
  }

  /** Fills in the distances, each with the label of its point in its lowest bits. */
  void measure(double testPhase, float[] distances) {
    turn(testPhase);
    for (int label = 0; label < points.order(); label++) {
      float re = turned.re()[label];
      float im = turned.im()[label];
      terms[3 * label] = -2 * re;
      terms[3 * label + 1] = -2 * im;
      terms[3 * label + 2] = re * re + im * im + FLOOR;
    }
    for (int from = 0; from < distances.length; from += CHUNK) {
      SearchLoops.FASTEST.nearest(padded.re(), padded.im(), terms, distances, from, from + CHUNK);
    }
  }

  private void turn(double testPhase) {
    double cos = StrictMath.cos(testPhase);
    double sin = StrictMath.sin(testPhase);
    for (int label = 0; label < points.order(); label++) {
      turned.re()[label] = (float) (points.re()[label] * cos - points.im()[label] * sin);
      turned.im()[label] = (float) (points.re()[label] * sin + points.im()[label] * cos);
    }
  }

  /** The adjoint of {@link #measure}. A minimum passes its gradient to the nearest point alone. */
  void addGradient(double testPhase, float[] distances, float[] byDistances) {
    Tape tape = frame.tape();
    turn(testPhase);
    Arrays.fill(byTurned.re(), 0);
    Arrays.fill(byTurned.im(), 0);
    pull(distances, byDistances, tape.gradient(symbols));
    Signal byPoints = tape.gradient(points.points());
    double cos = StrictMath.cos(testPhase);
    double sin = StrictMath.sin(testPhase);
    for (int label = 0; label < points.order(); label++) {
      byPoints.re()[label] += (float) (byTurned.re()[label] * cos + byTurned.im()[label] * sin);
      byPoints.im()[label] += (float) (byTurned.im()[label] * cos - byTurned.re()[label] * sin);
    }
  }

  private void pull(float[] distances, float[] byDistances, Signal bySymbols) {
    int labelBits = points.order() - 1;
    for (int i = 0; i < symbols.length(); i++) {
      int label = Float.floatToRawIntBits(distances[i]) & labelBits;
      float re = 2 * byDistances[i] * (symbols.re()[i] - turned.re()[label]);
      float im = 2 * byDistances[i] * (symbols.im()[i] - turned.im()[label]);
      bySymbols.re()[i] += re;
      bySymbols.im()[i] += im;
      byTurned.re()[label] -= re;
      byTurned.im()[label] -= im;
    }
  }
}
