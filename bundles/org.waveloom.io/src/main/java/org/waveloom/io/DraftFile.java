package org.waveloom.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file that takes its name when it is whole, and is discarded if closed before. */
final class DraftFile implements Closeable {
  private final Path file;
  private final Path hidden;
  private final FileChannel channel;

  DraftFile(Path file) throws IOException {
    this.file = file;
    // Files.createTempFile would make the result readable by its owner alone.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    hidden = file.resolveSibling("." + unique + ".tmp");
    channel = FileChannel.open(hidden, CREATE_NEW, WRITE);
  }

  /** Moves to the place where the next bytes go. */
  DraftFile at(long position) throws IOException {
    channel.position(position);
    return this;
  }

  void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** Creates or replaces the file, and returns it. */
  Path finish() throws IOException {
    channel.force(false);
    channel.close();
    return Files.move(hidden, file, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(hidden);
    }
  }
}
