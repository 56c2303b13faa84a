package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.TestWiring;

class ErrorRateTest {
  private final TestWiring link = new TestWiring();

  @Test
  void eachRateCountsItsOwnSideOfTheDecoder() {
    TestTrace trace = new TestTrace(0);
    trace.rawErrors = new Trace.Errors(30, 600, 20, 100);
    trace.errors = new Trace.Errors(3, 300, 1, 4);
    assertEquals(0.01, trace.value(new Ber().create(new NoParameters(), link)));
    assertEquals(0.25, trace.value(new Bler().create(new NoParameters(), link)));
    assertEquals(0.05, trace.value(new RawBer().create(new NoParameters(), link)));
    assertEquals(0.2, trace.value(ser(Ser.Decision.DEMAPPER)));
  }

  @Test
  void nearestPointOfQpskIsWrongWhereASignChanged() {
    TestTrace trace = TestTrace.noisy(Waveforms.qam(4), 1003, 0.7, 0);
    int changed = 0;
    for (int i = 0; i < 1003; i++) {
      boolean re = trace.sent.re()[i] * trace.received.re()[i] < 0;
      boolean im = trace.sent.im()[i] * trace.received.im()[i] < 0;
      changed += re || im ? 1 : 0;
    }
    assertEquals(changed / 1003.0, trace.value(ser(Ser.Decision.NEAREST)));
  }

  private Metric ser(Ser.Decision decision) {
    return new Ser().create(new Ser.Parameters(decision), link);
  }
}
