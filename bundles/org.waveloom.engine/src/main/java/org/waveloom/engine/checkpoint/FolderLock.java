package org.waveloom.engine.checkpoint;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.waveloom.api.SetupException;

/** Keeps other runs out of a folder. The system lets go of it however the process ends. */
record FolderLock(FileChannel channel) implements AutoCloseable {
  static FolderLock take(Path file, Path folder) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    try {
      if (channel.tryLock() != null) {
        return new FolderLock(channel);
      }
      channel.close();
    } catch (OverlappingFileLockException ours) {
      // The channel stays open: on POSIX, closing it would release this process's other lock.
    }
    throw SetupException.in(
        folder,
        "another run is writing to this folder: wait for it, or choose another with --out.");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
