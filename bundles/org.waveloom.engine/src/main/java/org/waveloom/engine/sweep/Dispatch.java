package org.waveloom.engine.sweep;

import java.time.Duration;
import java.util.List;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.checkpoint.Errand;
import org.waveloom.engine.statistics.Batches;
import org.waveloom.engine.tool.Cluster;
import org.waveloom.scenario.StopRule;

/**
 * Sends ranges of frames to the {@link Branch} on a cluster's machines. A range is long enough that
 * sending it costs little, and ends about where the stop rule is expected to.
 */
public final class Dispatch extends Workforce {
  private static final Duration SHORTEST_TASK = Duration.ofSeconds(1);

  /** So many tasks a second are far from what one driver can schedule. */
  private static final int TASKS_A_SECOND = 50;

  private static final int FIRST_FRAMES = 8;

  /** By how much a point's frames may grow before its error rate is looked at again. */
  private static final int GROWTH = 16;

  private final Cluster cluster;
  private volatile double framesInTask = FIRST_FRAMES;

  /** Dispatches to a cluster. */
  public Dispatch(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Two for each core, so that a task is waiting when one ends. */
  @Override
  int threads() {
    return 2 * cluster.cores();
  }

  @Override
  Runner hire() {
    return this::send;
  }

  @Override
  long reach(Cell cell, StopRule stop) {
    double horizon = Math.min(expected(cell, stop), cell.frames + ahead() * framesInTask);
    if (cell.issued >= horizon && cell.issued > cell.frames) {
      return cell.issued;
    }
    double length = Math.max(1, Math.min(framesInTask, horizon - cell.issued));
    return Batches.end(cell.issued + (long) Math.ceil(length) - 1);
  }

  private static double expected(Cell cell, StopRule stop) {
    if (stop.errors() == StopRule.NO_LIMIT) {
      return (double) stop.frames();
    }
    double needed = (double) cell.frames * stop.errors() / Math.max(1, cell.wrongWords);
    return Math.max(FIRST_FRAMES, Math.min(1.05 * needed, (double) GROWTH * cell.frames));
  }

  private List<List<Batch>> send(Order order) throws InterruptedException {
    Encoder out = Errand.SWEEP.begin().text(order.point().key());
    out.whole(order.start()).whole(order.end()).flag(order.countsErrors());
    out.list(
        order.parts(),
        (own, part) ->
            out.text(part.variant())
                .map(part.setting().use().model().numbers(), Encoder::floats)
                .map(part.state(), Encoder::floats));
    Decoder answer = new Decoder(cluster.serve(out.toBytes()));
    adapt(order.end() - order.start(), answer.whole());
    return answer.list(part -> part.list(Batch::read));
  }

  private void adapt(long frames, long nanos) {
    double wanted =
        SHORTEST_TASK.toNanos() * Math.max(1.0, (double) cluster.cores() / TASKS_A_SECOND);
    double fitting = frames * wanted / Math.max(1, nanos);
    // A short task is mostly wiring, and says little against a longer one.
    boolean telling = nanos > wanted / 4 || fitting > framesInTask;
    framesInTask = telling ? Math.max(1, fitting) : framesInTask;
  }
}
