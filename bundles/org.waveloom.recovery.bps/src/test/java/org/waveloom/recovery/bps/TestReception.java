package org.waveloom.recovery.bps;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Reception;
import org.waveloom.testing.TestFrame;

/** A recovery's input, put together by a test. */
record TestReception(Signal symbols, Signal sent, Constellation constellation, Frame frame)
    implements Reception {
  /** Returns random symbols in noise of this deviation in each part, turned by a phase. */
  static TestReception of(
      Constellation points, int length, double deviation, IntToDoubleFunction phase) {
    Random random = new Random(length);
    Signal sent = Signal.of(new float[length], new float[length]);
    Signal symbols = Signal.of(new float[length], new float[length]);
    for (int i = 0; i < length; i++) {
      int label = random.nextInt(points.order());
      sent.re()[i] = points.re()[label];
      sent.im()[i] = points.im()[label];
      double re = sent.re()[i] + deviation * random.nextGaussian();
      double im = sent.im()[i] + deviation * random.nextGaussian();
      double angle = phase.applyAsDouble(i);
      symbols.re()[i] = (float) (re * Math.cos(angle) - im * Math.sin(angle));
      symbols.im()[i] = (float) (re * Math.sin(angle) + im * Math.cos(angle));
    }
    return new TestReception(symbols, sent, points, new TestFrame(0));
  }

  TestReception in(Frame other) {
    return new TestReception(symbols, sent, constellation, other);
  }

  /** Returns by how much the phase that a recovery removed from a symbol exceeds another. */
  double excess(Signal recovered, int i, double phase) {
    double removed =
        Math.atan2(symbols.im()[i], symbols.re()[i])
            - Math.atan2(recovered.im()[i], recovered.re()[i]);
    return Math.IEEEremainder(removed - phase, 2 * Math.PI);
  }

  /** Returns the cost D of a window at a test phase, term by term in double precision. */
  double cost(int centre, int window, double phase) {
    double sum = 0;
    for (int i = centre - window / 2; i <= centre + window / 2; i++) {
      double re = symbols.re()[i] * Math.cos(phase) + symbols.im()[i] * Math.sin(phase);
      double im = symbols.im()[i] * Math.cos(phase) - symbols.re()[i] * Math.sin(phase);
      double least = Double.POSITIVE_INFINITY;
      for (int label = 0; label < constellation.order(); label++) {
        double x = re - constellation.re()[label];
        double y = im - constellation.im()[label];
        least = Math.min(least, x * x + y * y);
      }
      sum += least;
    }
    return sum;
  }
}
