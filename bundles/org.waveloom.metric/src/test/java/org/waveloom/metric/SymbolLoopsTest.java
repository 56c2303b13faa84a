package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SymbolLoopsTest {
  private static final int SYMBOLS = 1003;

  private static float[][] results(SymbolLoops loops) {
    TestTrace trace = TestTrace.noisy(Waveforms.qam(64), SYMBOLS, 0.03, 0);
    float[] llrs = new float[SYMBOLS];
    float[] odds = new float[SYMBOLS];
    for (int i = 1; i < SYMBOLS; i++) {
      llrs[i] = 40 * trace.received.im()[i];
      odds[i] = (float) Math.exp(-Math.abs(llrs[i]));
    }
    float[][] out = new float[4][SYMBOLS];
    Arrays.fill(out[1], 1);
    for (int shift = 0; shift < 6; shift++) {
      loops.addCrossEntropy(llrs, odds, trace.labels, shift, out[0], out[1], 0);
      loops.addCrossEntropySlope(llrs, odds, trace.labels, shift, 0.3f, out[2], 0);
    }
    out[3][0] =
        loops.countNearerToAnother(trace.received, trace.sent, trace.constellation.points(), 0);
    return out;
  }

  @Test
  void twinsGiveTheSameBits() {
    assertArrayEquals(results(new ScalarSymbolLoops()), results(SymbolLoops.fastest()));
  }
}
