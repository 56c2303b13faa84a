package org.waveloom.engine.sweep;

import java.time.Duration;
import org.waveloom.engine.statistics.Batches;
import org.waveloom.scenario.StopRule;

/** Who runs a sweep's frames, and in what portions. The counts depend on neither. */
public abstract class Workforce {
  Workforce() {}

  /** Returns threads of this machine. */
  public static Workforce local(int threads, long seed, Duration hangLimit) {
    return new Workforce() {
      @Override
      int threads() {
        return threads;
      }

      @Override
      Runner hire() {
        return new Bench(seed, hangLimit);
      }

      @Override
      long reach(Cell cell, StopRule stop) {
        long end = Batches.end(cell.issued);
        boolean far = cell.issued - cell.frames >= ahead() * (end - Batches.start(cell.issued));
        return far ? cell.issued : end;
      }
    };
  }

  abstract int threads();

  abstract Runner hire();

  /** Returns the end of a cell's next task, which is the end of a batch; its start for none. */
  abstract long reach(Cell cell, StopRule stop);

  /** Returns how many tasks of a point, and how many points, may be under way. */
  final int ahead() {
    return 4 * threads();
  }
}
