package org.waveloom.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.waveloom.api.SetupException;
import org.waveloom.io.RecordingWriter.Contents;

/** Writes a MAT-file of level 5 in doubles. The imaginary parts follow all the real ones. */
final class MatEncoding implements RecordingWriter.Encoding {
  private static final int INT8 = 1;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int DOUBLE = 9;
  private static final int DOUBLE_CLASS = 6;
  private static final int TAG_BYTES = 8;
  private static final int DESCRIPTION_BYTES = 48;

  private final Contents contents;
  private final long partBytes;
  private long samplesStart;

  MatEncoding(Path file, Contents contents) {
    this.contents = contents;
    partBytes = contents.length() * Double.BYTES;
    if (matrixBytes(contents.length(), contents.complex()) > Integer.MAX_VALUE) {
      throw SetupException.in(file, "a MAT-file holds less than 2 GB: send fewer frames");
    }
  }

  @Override
  public void write(DraftFile draft, long position, float[] re, float[] im) throws IOException {
    if (position == 0) {
      begin(draft);
    }
    long at = samplesStart + position * Double.BYTES;
    draft.at(at).write(doubles(re));
    if (contents.complex()) {
      draft.at(at + partBytes + TAG_BYTES).write(doubles(im));
    }
  }

  private void begin(DraftFile draft) throws IOException {
    ByteBuffer head = buffer(4 * MatArrays.HEADER_BYTES);
    head.put("%-116s".formatted("MATLAB 5.0 MAT-file, written by Waveloom").getBytes(US_ASCII));
    head.putLong(0).putShort((short) 0x0100).put("IM".getBytes(US_ASCII));
    contents.sampleRate().ifPresent(rate -> column(head, "fs", 1, false).putDouble(rate));
    column(head, "waveform", contents.length(), contents.complex());
    samplesStart = head.position();
    draft.at(0).write(head.flip());
    if (contents.complex()) {
      ByteBuffer tag = buffer(TAG_BYTES).putInt(DOUBLE).putInt((int) partBytes);
      draft.at(samplesStart + partBytes).write(tag.flip());
    }
  }

  /** Appends all of a column that precedes its first number. Its name has at most 8 letters. */
  private static ByteBuffer column(ByteBuffer out, String name, long rows, boolean complex) {
    out.putInt(MatArrays.MATRIX).putInt((int) matrixBytes(rows, complex));
    out.putInt(UINT32).putInt(8).putLong(DOUBLE_CLASS | (complex ? MatArrays.COMPLEX_FLAG : 0));
    out.putInt(INT32).putInt(8).putInt((int) rows).putInt(1);
    out.putInt(INT8).putInt(name.length()).put(name.getBytes(US_ASCII));
    out.put(new byte[8 - name.length()]);
    return out.putInt(DOUBLE).putInt((int) rows * Double.BYTES);
  }

  private static long matrixBytes(long rows, boolean complex) {
    return DESCRIPTION_BYTES + (complex ? 2 : 1) * (TAG_BYTES + rows * Double.BYTES);
  }

  private static ByteBuffer doubles(float[] values) {
    ByteBuffer bytes = buffer(values.length * Double.BYTES);
    for (float value : values) {
      bytes.putDouble(value);
    }
    return bytes.flip();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
