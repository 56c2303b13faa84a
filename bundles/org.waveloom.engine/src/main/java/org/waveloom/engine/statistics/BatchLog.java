package org.waveloom.engine.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.checkpoint.Spool;

/** Records of one width, in the order added. All but the latest lie in the spool. */
final class BatchLog {
  private static final int CHUNK_NUMBERS = 8192;

  private final Spool spool;
  private final int width;
  private List<Spool.Place> chunks = new ArrayList<>();
  private double[] recent = new double[0];
  private int used;

  BatchLog(Spool spool, int width) {
    this.spool = spool;
    this.width = width;
  }

  void add(double[] record) {
    if (used + width > recent.length) {
      recent = Arrays.copyOf(recent, Math.max(4 * width, 2 * recent.length));
    }
    System.arraycopy(record, 0, recent, used, width);
    used += width;
    if (used >= CHUNK_NUMBERS) {
      flush();
    }
  }

  /** Moves what is in memory to the spool. */
  void flush() {
    if (used > 0) {
      chunks.add(spool.put(new Encoder().doubles(Arrays.copyOf(recent, used)).toBytes()));
    }
    recent = new double[0];
    used = 0;
  }

  /** Hands over records, in one reused array, for as long as the reader returns true. */
  void replay(Predicate<double[]> reader) {
    double[] record = new double[width];
    for (int chunk = 0; chunk <= chunks.size(); chunk++) {
      boolean spooled = chunk < chunks.size();
      double[] numbers = spooled ? new Decoder(spool.get(chunks.get(chunk))).doubles() : recent;
      for (int start = 0; start < (spooled ? numbers.length : used); start += width) {
        System.arraycopy(numbers, start, record, 0, width);
        if (!reader.test(record)) {
          return;
        }
      }
    }
  }

  void write(Encoder out) {
    out.list(chunks, Spool.Place::write).doubles(Arrays.copyOf(recent, used));
  }

  void restore(Decoder in) {
    chunks = in.list(Spool.Place::read);
    recent = in.doubles();
    used = recent.length;
  }
}
