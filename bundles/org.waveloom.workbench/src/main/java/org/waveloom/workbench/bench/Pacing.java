package org.waveloom.workbench.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.waveloom.engine.result.ResultViews.View;

/**
 * Keeps drawing from slowing a run, however many tabs watch it and however often they ask. A view
 * is drawn again only after a rest that is many times as long as the drawing took.
 */
final class Pacing {
  private static final int REST_PER_WORK = 40;
  private static final int MOST_SUBJECTS = 16;
  private static final long SHORTEST_REST = Duration.ofMillis(500).toNanos();

  /** Just after a change the user is looking, and code that is not compiled yet is slow. */
  private static final long EARLY_REST = Duration.ofSeconds(1).toNanos();

  private static final int AGE_PER_REST = 5;

  private final Map<String, Kept> kept = new HashMap<>();
  private String version = "";
  private long since;

  /**
   * A run's state.
   *
   * @param version changes when every view must be drawn again at once
   * @param moving whether counts change meanwhile
   */
  record Moment(String version, boolean moving) {}

  interface Drawing {
    View draw() throws IOException, InterruptedException;
  }

  private record Kept(View view, long until) {}

  synchronized View view(String subject, Moment moment, Drawing drawing)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (!moment.version().equals(version) || kept.size() > MOST_SUBJECTS) {
      kept.clear();
      version = moment.version();
      since = start;
    }
    Kept last = kept.get(subject);
    if (last != null && (!moment.moving() || start - last.until() < 0)) {
      return last.view();
    }
    View view = drawing.draw();
    long end = System.nanoTime();
    long longest = Math.max(EARLY_REST, (end - since) / AGE_PER_REST);
    long rest = Math.max(SHORTEST_REST, Math.min(longest, REST_PER_WORK * (end - start)));
    kept.put(subject, new Kept(view, end + rest));
    return view;
  }
}
