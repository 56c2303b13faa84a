package org.waveloom.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** Consecutive bytes of a file. */
record Stretch(Path file, long start, long length) {
  static Stretch whole(Path file) throws IOException {
    return new Stretch(file, 0, Files.size(file));
  }

  /** Returns as much of a part as lies within this stretch. */
  Stretch part(long offset, long most) {
    long skipped = Math.max(0, Math.min(offset, length));
    return new Stretch(file, start + skipped, Math.max(0, Math.min(most, length - skipped)));
  }

  Stretch from(long offset) {
    return part(offset, length);
  }

  byte[] head(int most) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(most);
    }
  }

  InputStream open() throws IOException {
    return joined(List.of(this));
  }

  /** Returns the bytes of one or more stretches of one file, in turn. */
  static InputStream joined(List<Stretch> stretches) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(stretches.get(0).file());
    Iterator<Stretch> rest = stretches.iterator();
    return new InputStream() {
      private long left;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] bytes, int offset, int most) throws IOException {
        while (left == 0 && rest.hasNext()) {
          Stretch next = rest.next();
          channel.position(next.start());
          left = next.length();
        }
        int count =
            left > 0
                ? channel.read(ByteBuffer.wrap(bytes, offset, (int) Math.min(most, left)))
                : -1;
        left -= Math.max(0, count);
        return most == 0 ? 0 : count;
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }
}
