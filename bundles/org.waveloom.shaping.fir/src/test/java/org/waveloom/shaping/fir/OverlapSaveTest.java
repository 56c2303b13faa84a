package org.waveloom.shaping.fir;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Shaping;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;

class OverlapSaveTest {
  @ParameterizedTest
  @CsvSource({"1, 129", "768, 129", "896, 129", "897, 129", "3000, 100", "50, 700", "5000, 1023"})
  void theBlocksGiveTheDefiningSum(int length, int tapCount) {
    float[] taps = Taps.unitEnergy(Taps.doubles(Noise.values(tapCount, 3)));
    Signal in = Noise.signal(length);
    OverlapSave filter = new OverlapSave(taps);
    for (int first : new int[] {0, tapCount - 1}) {
      Signal out = Noise.signal(length + tapCount - 1 - first);
      filter.convolve(in, first, out);
      for (int i = 0; i < out.length(); i++) {
        assertEquals(sum(in.re(), taps, first + i), out.re()[i], 1e-5);
        assertEquals(sum(in.im(), taps, first + i), out.im()[i], 1e-5);
      }
    }
  }

  @Test
  void aLongUnevenPulseIsReadAtItsPeakAndKeepsItsAdjoint() {
    Shaping shaping = new MatchedFilters(Taps.doubles(Noise.values(OverlapSave.LEAST_TAPS, 3)), 1);
    Signal lone = Signal.of(new float[] {0, 2, 0}, new float[] {0, -1, 0});
    Frame frame = new TestFrame(0);
    Signal read = shaping.receive(shaping.transmit(lone, frame), 3, frame);
    assertEquals(2, read.re()[1], 1e-5);
    assertEquals(-1, read.im()[1], 1e-5);
    GradientCheck.assertAdjoint(
        List.of(lone.re(), lone.im()),
        1e-2,
        tracked -> {
          Signal back = shaping.receive(shaping.transmit(lone, tracked), 3, tracked);
          return List.of(back.re(), back.im());
        });
  }

  private static double sum(float[] values, float[] taps, int at) {
    double sum = 0;
    for (int j = Math.max(0, at - values.length + 1); j < taps.length && j <= at; j++) {
      sum += (double) taps[j] * values[at - j];
    }
    return sum;
  }
}
