package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;

/** A jar is replaced 200 times while another variant keeps the workers busy. */
class SwapEnduranceTest {
  private static final int SWAPS = 200;
  private static final int WARM = 50;

  /** The versions are all different jars, which behave in this many ways by turns. */
  private static final int BEHAVIOURS = 10;

  /** A series keeps its counts and a few plots, where a version that leaked would keep 1 MB. */
  private static final long BYTES_A_SERIES = 100_000;

  /** The load makes no errors, so it never stops. */
  private static final String LINK =
      """
      link: {modulation: qam, channel: [awgn], frame: 256}
      variants:
        load: {channel: [{type: awgn, snr: 40}]}
        mine: {demapper: mine}
      sweep: {snr: 10}
      metrics: [ber, bmi]
      stop: {errors: 50}
      """;

  private final List<WeakReference<ClassLoader>> loaders = new CopyOnWriteArrayList<>();
  private final SynchronousBundleListener collector =
      event -> {
        if (event.getType() == BundleEvent.STARTED) {
          ClassLoader loader = event.getBundle().adapt(BundleWiring.class).getClassLoader();
          loaders.add(new WeakReference<>(loader));
        }
      };

  @BeforeEach
  void listen() {
    Waveloom.PLATFORM.context().addBundleListener(collector);
  }

  @AfterEach
  void stopListening() {
    Waveloom.PLATFORM.context().removeBundleListener(collector);
  }

  @Test
  void everySeriesEqualsItsFreshRunAndNoOldVersionStaysInMemory(@TempDir Path folder)
      throws Exception {
    Waveloom waveloom = new Waveloom(folder);
    PluginJar jar = PluginJar.adjustable(folder);
    version(jar, 0).saveAs(waveloom, "mine.jar");
    Outcome watched;
    try (Watching watch = new Watching(waveloom, LINK)) {
      watch.awaitBits("mine", 1);
      swap(watch, waveloom, jar, 1, WARM);
      long warmHeap = heapAfterCollection();
      long load = watch.bits("load");
      swap(watch, waveloom, jar, WARM + 1, SWAPS);
      long growth = heapAfterCollection() - warmHeap;
      assertTrue(growth < BYTES_A_SERIES * (SWAPS - WARM), "the heap grew by " + growth);
      assertEquals(SWAPS + 1, loaders.size());
      assertEquals(1, loaders.stream().filter(loader -> !loader.refersTo(null)).count());
      assertTrue(watch.bits("load") > load);
      watched = watch.stop();
    }
    assertEqualToFreshRuns(watched, waveloom, jar);
  }

  private static void swap(Watching watch, Waveloom waveloom, PluginJar jar, int first, int last)
      throws IOException, InterruptedException {
    for (int swap = first; swap <= last; swap++) {
      version(jar, swap).saveAs(waveloom, "mine.jar");
      watch.awaitSaying(series(swap) + " has joined");
    }
    watch.awaitBits(series(last), 1);
  }

  /** A series may have been replaced before it was done, so its fresh run has as many frames. */
  private static void assertEqualToFreshRuns(Outcome watched, Waveloom waveloom, PluginJar jar)
      throws IOException {
    Map<List<Long>, List<String>> fresh = new HashMap<>();
    int compared = 0;
    for (int swap = 0; swap <= SWAPS; swap++) {
      for (Outcome.Row row : watched.rows("results.csv", series(swap), "ber")) {
        long frames = (long) row.number("samples") / (256 * 4);
        List<Long> key = List.of((long) swap % BEHAVIOURS, frames);
        if (!fresh.containsKey(key)) {
          version(jar, swap).saveAs(waveloom, "mine.jar");
          Outcome run = waveloom.run("link.yaml", "--set", "stop={frames: " + frames + "}");
          fresh.put(key, SwapTest.counts(run.succeeds(), "mine"));
        }
        assertEquals(fresh.get(key), SwapTest.counts(watched, series(swap)), series(swap));
        compared++;
      }
    }
    assertEquals(SWAPS + 1, compared);
  }

  private static PluginJar version(PluginJar jar, int swap) {
    return jar.scaled(0.5 + 0.1 * (swap % BEHAVIOURS)).withEntry("version", "number " + swap);
  }

  private static String series(int swap) {
    return swap == 0 ? "mine" : "mine#" + (swap + 1);
  }

  /** Returns the least of several readings, so that a report being drawn is not counted. */
  private static long heapAfterCollection() throws InterruptedException {
    long least = Long.MAX_VALUE;
    for (int reading = 0; reading < 12; reading++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      Thread.sleep(100);
    }
    return least;
  }
}
