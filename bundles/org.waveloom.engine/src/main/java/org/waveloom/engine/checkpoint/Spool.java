package org.waveloom.engine.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A file that only grows, for what no longer changes: each batch's sums, and the counts of ended
 * points. So neither memory nor a checkpoint's cost grows with the length of a run.
 */
public final class Spool implements AutoCloseable {
  private final Path path;

  /** Not a channel, which an interrupt would close before the partial results are written. */
  private final RandomAccessFile file;

  private volatile long length;
  private long durable;

  /** Where some bytes lie. */
  public record Place(long offset, int length) {
    /** Reads one. */
    public static Place read(Decoder in) {
      return new Place(in.whole(), (int) in.whole());
    }

    /** Writes one. */
    public static void write(Encoder out, Place place) {
      out.whole(place.offset).whole(place.length);
    }
  }

  /** Opens a file, and drops what lies beyond the length that the last checkpoint knew. */
  public Spool(Path path, long length) throws IOException {
    if (path.toFile().length() < length) {
      throw SealedFile.damaged(path);
    }
    this.path = path;
    this.length = length;
    durable = length;
    file = new RandomAccessFile(path.toFile(), "rw");
    file.setLength(length);
  }

  /** Appends bytes, compressed. */
  public Place put(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
        out.write(bytes);
      }
      Place place = new Place(length, packed.size());
      file.seek(place.offset());
      file.write(packed.toByteArray());
      length = place.offset() + place.length();
      return place;
    } catch (IOException full) {
      throw SealedFile.unwritable(path, full);
    } finally {
      deflater.end();
    }
  }

  /** Returns what was put. */
  public byte[] get(Place place) {
    byte[] packed = new byte[place.length()];
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      file.seek(place.offset());
      file.readFully(packed);
      return in.readAllBytes();
    } catch (IOException lost) {
      throw SealedFile.damaged(path);
    }
  }

  /** Makes sure that a power cut loses nothing put so far, and returns the length of that. */
  long sync() {
    long present = length;
    try {
      if (durable < present) {
        file.getFD().sync();
      }
    } catch (IOException full) {
      throw SealedFile.unwritable(path, full);
    }
    durable = present;
    return present;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
