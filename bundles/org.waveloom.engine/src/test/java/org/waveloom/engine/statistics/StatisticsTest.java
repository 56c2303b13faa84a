package org.waveloom.engine.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.Site;
import org.waveloom.engine.result.Estimate;
import org.waveloom.scenario.text.Place;

class StatisticsTest {
  private Spool spool;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    spool = new Spool(folder.resolve("spool"), 0);
  }

  @AfterEach
  void close() throws IOException {
    spool.close();
  }

  private record Ratio(Quantity quantity) implements Metric {
    @Override
    public void measure(Trace trace, double[] sums) {
      throw new AssertionError("the tests supply the sums");
    }
  }

  private static final Quantity MEAN = Quantity.cost("Mean", "");
  private static final Quantity RATE = Quantity.errorRate("Rate");

  private Tally tally(Quantity quantity, long frames, double trials, LongToDoubleFunction first) {
    Site site = new Site("metric", "ratio", new Place("test", 1, List.of()));
    Tally tally = new Tally(new Ratio(quantity), site, 1, spool);
    for (long start = 0; start < frames; start = Batches.end(start)) {
      long end = Math.min(frames, Batches.end(start));
      Sums batch = new Sums(2);
      for (long frame = start; frame < end; frame++) {
        batch.addFrame(new double[] {first.applyAsDouble(frame), trials});
      }
      tally.add(batch, end);
    }
    return tally;
  }

  @Test
  void singleTrialsHaveTheTabulatedClopperPearsonInterval() {
    Estimate rate = tally(RATE, 100, 1, frame -> frame < 5 ? 1 : 0).estimate();
    assertEquals(0.01643, rate.low(), 1e-5);
    assertEquals(0.11283, rate.high(), 1e-5);
  }

  @Test
  void wholeFramesInErrorCountAsOneTrialEach() {
    Estimate rate = tally(RATE, 100, 1000, frame -> frame < 5 ? 1000 : 0).estimate();
    assertEquals(0.01643, rate.low(), 1e-5);
    assertEquals(0.11283, rate.high(), 1e-5);
  }

  @Test
  void aMeanOfFewFramesHasStudentsInterval() {
    Estimate mean = tally(MEAN, 5, 1, frame -> (double) frame).estimate();
    assertEquals(2, mean.value());
    assertEquals(2 + 2.7764 * Math.sqrt(2.5 / 5), mean.high(), 1e-4);
  }

  @Test
  void oneFrameBoundsNothing() {
    assertEquals(Double.POSITIVE_INFINITY, tally(MEAN, 1, 1, frame -> 3).estimate().high());
  }

  @Test
  void aLongRunIsPairedFromTheSpoolOverTheWholeBatchesThatBothRan() {
    Tally longer = tally(MEAN, 400_000, 1, frame -> (double) frame);
    Tally shorter = tally(MEAN, 320_005, 1, frame -> frame + 0.5);
    Estimate difference = shorter.minus(longer).orElseThrow();
    assertEquals(320_000, difference.samples());
    assertEquals(0.5, difference.low(), 1e-8);
    assertEquals(0.5, difference.high(), 1e-8);
  }

  @Test
  void batchesTileTheFramesAndFillTheGroupsEvenly() {
    long[] frames = new long[Batches.GROUPS];
    for (long start = 0; start < 4096; start = Batches.end(start)) {
      assertEquals(start, Batches.start(Batches.end(start) - 1));
      frames[Batches.group(start)] += Batches.end(start) - start;
    }
    for (long count : frames) {
      assertEquals(4096 / Batches.GROUPS, count);
    }
  }

  @Test
  void anErrorRateCrossesItsLevelOnALogarithmicScale() {
    Estimate high = new Estimate(1e-1, 0.5e-1, 2e-1, 1);
    Estimate low = new Estimate(1e-3, 0.5e-3, 2e-3, 1);
    Crossing crossing =
        Crossing.find(new TreeMap<>(Map.of(4.0, high, 6.0, low)), 1e-2, true).orElseThrow();
    assertEquals(5, crossing.value(), 1e-12);
    assertEquals(5 + Math.log10(2) / Math.sqrt(2), crossing.high(), 1e-12);
    assertTrue(Crossing.find(new TreeMap<>(Map.of(4.0, high, 6.0, low)), 1e-4, true).isEmpty());
  }

  @Test
  void aCrossingNextToAPointWithoutErrorsSpansTheWholeStep() {
    Map<Double, Estimate> curve =
        Map.of(4.0, new Estimate(0.1, 0.05, 0.2, 1), 6.0, new Estimate(0, 0, 1e-3, 1));
    Crossing crossing = Crossing.find(new TreeMap<>(curve), 1e-2, true).orElseThrow();
    assertEquals(List.of(4.0, 6.0), List.of(crossing.low(), crossing.high()));
  }
}
