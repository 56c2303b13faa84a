package org.waveloom.engine.statistics;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each batch's sums in a temporary file, so that memory does not grow with a run's length.
 */
public final class Spool implements AutoCloseable {
  private static final int CHUNK_NUMBERS = 8192;

  private @Nullable RandomAccessFile file;

  private record Chunk(long offset, int numbers) {}

  /** Records of one width, in the order added. */
  final class Log {
    private final int width;
    private final List<Chunk> chunks = new ArrayList<>();
    private double[] recent = new double[0];
    private int used;

    Log(int width) {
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

    /** Moves what is in memory to the file. */
    void flush() {
      if (used > 0) {
        chunks.add(write(recent, used));
      }
      recent = new double[0];
      used = 0;
    }

    /** Hands over records, in one reused array, for as long as the reader returns true. */
    void replay(Predicate<double[]> reader) {
      double[] record = new double[width];
      for (int chunk = 0; chunk <= chunks.size(); chunk++) {
        double[] numbers = chunk < chunks.size() ? read(chunks.get(chunk)) : recent;
        int end = chunk < chunks.size() ? numbers.length : used;
        for (int start = 0; start < end; start += width) {
          System.arraycopy(numbers, start, record, 0, width);
          if (!reader.test(record)) {
            return;
          }
        }
      }
    }
  }

  private Chunk write(double[] numbers, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers, 0, count);
    try {
      long offset = file().length();
      file().seek(offset);
      file().write(bytes.array());
      return new Chunk(offset, count);
    } catch (IOException full) {
      throw new UncheckedIOException("cannot write to the temporary folder", full);
    }
  }

  private double[] read(Chunk chunk) {
    byte[] bytes = new byte[chunk.numbers() * Double.BYTES];
    try {
      file().seek(chunk.offset());
      file().readFully(bytes);
    } catch (IOException lost) {
      throw new UncheckedIOException("cannot read from the temporary folder", lost);
    }
    double[] numbers = new double[chunk.numbers()];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }

  /** Not a channel, which an interrupt would close before the partial results are written. */
  private RandomAccessFile file() throws IOException {
    if (file == null) {
      File path = Files.createTempFile("waveloom-", ".spool").toFile();
      file = new RandomAccessFile(path, "rw");
      if (!path.delete()) {
        path.deleteOnExit();
      }
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
