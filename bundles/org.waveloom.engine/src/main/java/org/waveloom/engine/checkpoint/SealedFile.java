package org.waveloom.engine.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import org.waveloom.api.SetupException;
import org.waveloom.io.AtomicFile;

/** A shelf on disk: the letters WLCP, the format's version, a checksum, and the state. */
record SealedFile(Path path) implements Shelf {
  private static final int LETTERS = 0x574c4350;
  private static final int FORMAT = 1;
  private static final int HEADER = 3 * Integer.BYTES;

  @Override
  public Optional<byte[]> load() {
    try {
      return Optional.of(unsealed(Files.readAllBytes(path)));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException unreadable) {
      throw SetupException.in(path, "this checkpoint cannot be read: check your rights to it.");
    }
  }

  private byte[] unsealed(byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER || header.getInt() != LETTERS) {
      throw damaged(path);
    }
    int format = header.getInt();
    if (format > FORMAT) {
      throw SetupException.in(
          path,
          "this checkpoint has format %d, and this Waveloom reads format %d: update Waveloom."
              .formatted(format, FORMAT));
    }
    byte[] state = Arrays.copyOfRange(bytes, HEADER, bytes.length);
    if (header.getInt() != checksum(state)) {
      throw damaged(path);
    }
    return state;
  }

  static SetupException damaged(Path file) {
    return SetupException.in(
        file, "this checkpoint is damaged: copy it here again, or start anew with --overwrite.");
  }

  private static int checksum(byte[] state) {
    CRC32 sum = new CRC32();
    sum.update(state);
    return (int) sum.getValue();
  }

  @Override
  public void store(byte[] state) {
    ByteBuffer sealed = ByteBuffer.allocate(HEADER + state.length);
    sealed.putInt(LETTERS).putInt(FORMAT).putInt(checksum(state)).put(state);
    try {
      AtomicFile.write(path, sealed.array());
    } catch (ClosedByInterruptException stopping) {
      // Ctrl-C is just when the state is wanted.
      Thread.interrupted();
      store(state);
      Thread.currentThread().interrupt();
    } catch (IOException full) {
      throw unwritable(path, full);
    }
  }

  static UncheckedIOException unwritable(Path file, IOException cause) {
    return new UncheckedIOException(
        "%s cannot be written (%s). The last checkpoint is whole: make room, and add --resume."
            .formatted(file, cause.getMessage()),
        cause);
  }
}
