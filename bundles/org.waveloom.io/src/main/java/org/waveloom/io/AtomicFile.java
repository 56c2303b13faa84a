package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Writes files by rename, so that a reader, or a run that is killed, never meets half of one. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Creates or replaces a file in an existing folder, with text as UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  /** Creates or replaces a file in an existing folder. A failure leaves the old file whole. */
  public static void write(Path file, byte[] bytes) throws IOException {
    try (DraftFile draft = new DraftFile(file)) {
      draft.write(ByteBuffer.wrap(bytes));
      draft.finish();
    }
  }
}
