package org.waveloom.recovery.bps;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;

/**
 * The regular search, and the steps that the soft one shares with it.
 *
 * @param phases the number of test phases
 * @param window the symbols whose distances are added
 * @param range where the test phases lie
 * @param genie whether whole quarter turns of error are removed
 */
record Search(int phases, Window window, Range range, boolean genie) implements Recovery {
  static final String PHASES = "The number of test phases; 60, or 15 in a quadrant, if left out.";
  static final String WINDOW = "The 2N + 1 symbols whose distances are added.";
  static final String RANGE = "Where the test phases lie: quadrant is for QAM.";
  static final String GENIE = "Whether a genie removes whole quarter turns, and so cycle slips.";

  private static final int PHASES_IN_CIRCLE = 60;

  /** In a window with fewer symbols for each pilot than this, pilots bias the estimate. */
  private static final int SYMBOLS_PER_PILOT = 8;

  /** Points nearer to each other than this are taken to coincide. */
  private static final double TOLERANCE = 5e-3;

  /** Checks the settings against the link. */
  static Search of(Optional<Integer> phases, int window, Range range, boolean genie, Wiring link) {
    Window checked = Window.of(window, link);
    checkSymbols(window, link);
    boolean symmetric = survivesQuarterTurn(link.constellation());
    if (range == Range.QUADRANT && !symmetric) {
      link.notice(
          "range is quadrant, but a quarter turn changes this constellation, so the search fails"
              + " once the phase is beyond 45 degrees: set range to full");
    } else if (range == Range.FULL && symmetric && !genie) {
      link.notice(
          "range is full, but a quarter turn leaves this constellation as it is, so the search"
              + " cannot tell four phases apart: set range to quadrant");
    }
    return new Search(phases.orElse(PHASES_IN_CIRCLE / range.sectors()), checked, range, genie);
  }

  /** The search takes every symbol for a point of the constellation. */
  private static void checkSymbols(int window, Wiring link) {
    if (link.contributed("turned-symbols").isPresent()) {
      throw new SetupException(
          "a blind search cannot follow a modulation that turns its points from symbol to symbol:"
              + " use pilots with their recovery, or another modulation");
    }
    int longest =
        link.pilots().stream()
            .flatMap(pilots -> pilots.tracking().stream())
            .mapToInt(group -> group.symbols().length())
            .max()
            .orElse(0);
    if (SYMBOLS_PER_PILOT * longest > window) {
      link.notice(
          "the search takes pilots for data, and "
              + longest
              + " in a row can mislead it: raise"
              + " window to more than "
              + SYMBOLS_PER_PILOT * longest
              + ", or recover the phase from the pilots");
    }
  }

  private static boolean survivesQuarterTurn(Constellation points) {
    return IntStream.range(0, points.order())
        .allMatch(label -> hasPointAt(points, -points.im()[label], points.re()[label]));
  }

  private static boolean hasPointAt(Constellation points, float re, float im) {
    return IntStream.range(0, points.order())
        .anyMatch(i -> Math.abs(points.re()[i] - re) + Math.abs(points.im()[i] - im) < TOLERANCE);
  }

  /** Returns a test phase in radians. */
  double testPhase(int index) {
    return range.period() * ((double) index / phases - 0.5);
  }

  @Override
  public int fringe() {
    return window.fringe();
  }

  /** The estimate is a step function of the symbols, so no gradient passes it. */
  @Override
  public Signal recover(Reception reception) {
    Frame frame = reception.frame();
    Distances distances = new Distances(reception);
    WindowSums windows = new WindowSums(window.length(), distances.length(), frame);
    float[] each = distances.buffer();
    float[] least = frame.floats(windows.count());
    float[] estimates = frame.floats(windows.count());
    Arrays.fill(least, Float.POSITIVE_INFINITY);
    Arrays.fill(estimates, 0);
    for (int index = 0; index < phases; index++) {
      distances.measure(testPhase(index), each);
      SearchLoops.FASTEST.keepLeast(
          windows.of(each), (float) testPhase(index), least, estimates, 0);
    }
    return turnBack(reception, estimates);
  }

  /**
   * Unwraps the estimates in place, and removes them from the symbols. What is added to them is
   * piecewise constant, so their gradient stays as it is.
   */
  Signal turnBack(Reception reception, float[] estimates) {
    if (genie) {
      removeQuarterTurns(estimates, Genie.estimate(reception, window));
    } else if (range != Range.FULL) {
      unwrap(estimates);
    }
    return window.turnBack(reception, estimates);
  }

  /** The truth is read over a window: a decision on each symbol would also undo some noise. */
  private static void removeQuarterTurns(float[] estimates, float[] truth) {
    double quarter = Range.QUADRANT.period();
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] -= (float) (quarter * Math.rint((estimates[i] - truth[i]) / quarter));
    }
  }

  /** Whole circles change nothing, and are dropped so that a float keeps its precision. */
  private void unwrap(float[] estimates) {
    double period = range.period();
    int turns = 0;
    float previous = estimates[0];
    for (int i = 0; i < estimates.length; i++) {
      float jump = estimates[i] - previous;
      if (Math.abs(jump) > period / 2) {
        turns = (turns + (jump > 0 ? -1 : 1)) % range.sectors();
      }
      previous = estimates[i];
      estimates[i] = (float) (previous + turns * period);
    }
  }
}
