package org.waveloom.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Picks samples from a stream of rows, each with one binary sample of every channel. */
final class BinarySource implements Source {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final Datatype type;
  private final ByteBuffer buffer;
  private final int rowBytes;
  private final int realAt;
  private final int imaginaryAt;
  private final double centre;
  private long left;

  /**
   * @param chosen one channel, or two real ones for I and Q, counted from 0
   * @param rows the most rows to read
   * @param centre the number that stands for no signal
   */
  BinarySource(
      InputStream in, Datatype type, int channels, List<Integer> chosen, long rows, double centre) {
    this.in = in;
    this.type = type;
    this.centre = centre;
    left = rows;
    rowBytes = channels * type.sampleBytes();
    buffer = ByteBuffer.allocate(Math.max(BUFFER_BYTES, rowBytes)).order(type.order());
    realAt = chosen.get(0) * type.sampleBytes();
    imaginaryAt =
        type.complex()
            ? realAt + type.bytes()
            : chosen.size() > 1 ? chosen.get(1) * type.bytes() : -1;
  }

  @Override
  public int read(float[] re, float[] im) throws IOException {
    int done = 0;
    while (done < re.length && left > 0) {
      int wanted = (int) Math.min(left, Math.min(re.length - done, buffer.capacity() / rowBytes));
      int rows = in.readNBytes(buffer.array(), 0, wanted * rowBytes) / rowBytes;
      convert(realAt, re, done, rows);
      convert(imaginaryAt, im, done, rows);
      done += rows;
      left = rows < wanted ? 0 : left - rows;
    }
    return done;
  }

  private void convert(int at, float[] values, int start, int rows) {
    for (int row = 0; row < rows; row++) {
      values[start + row] = at < 0 ? 0 : (float) (type.get(buffer, row * rowBytes + at) - centre);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
