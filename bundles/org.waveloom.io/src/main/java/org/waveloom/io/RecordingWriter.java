package org.waveloom.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Writes a recording piece by piece. It gets its name only once it is whole. */
public final class RecordingWriter implements Closeable {
  private final DraftFile draft;
  private final Encoding encoding;
  private final long length;
  private long written;

  /**
   * What a recording will hold.
   *
   * @param complex whether the samples have two parts
   * @param length the number of samples
   * @param frameLength the samples in each frame, for SigMF's annotations
   * @param sampleRate in hertz
   * @param carrier the frequency in hertz that the recording's zero stands for
   * @param description one line
   */
  public record Contents(
      boolean complex,
      long length,
      int frameLength,
      OptionalDouble sampleRate,
      OptionalDouble carrier,
      String description) {}

  /** One format. */
  interface Encoding {
    void write(DraftFile draft, long position, float[] re, float[] im) throws IOException;

    /** Writes what goes beside a file that is whole. */
    default void finish() throws IOException {}
  }

  private RecordingWriter(Path file, Contents contents, Encoding encoding) throws IOException {
    this.encoding = encoding;
    length = contents.length();
    draft = new DraftFile(file);
  }

  /**
   * Starts {@code NAME.sigmf-data} and {@code NAME.sigmf-meta}. An integer's full scale is 1.
   *
   * @throws org.waveloom.api.SetupException if there is no such datatype, it has the wrong parts,
   *     or SigMF cannot hold the rate
   */
  public static RecordingWriter sigmf(Path name, String datatype, Contents contents)
      throws IOException {
    return new RecordingWriter(
        suffixed(name, SigmfFile.DATA),
        contents,
        new SigmfEncoding(suffixed(name, SigmfFile.META), datatype, contents));
  }

  /** Starts {@code NAME.csv}: a header, then the time in seconds, if it is known, and the parts. */
  public static RecordingWriter csv(Path name, Contents contents) throws IOException {
    return new RecordingWriter(
        suffixed(name, ".csv"),
        contents,
        (draft, position, re, im) ->
            draft.write(ByteBuffer.wrap(lines(contents, position, re, im).getBytes(US_ASCII))));
  }

  /**
   * Starts {@code NAME.mat}, of level 5, with the column {@code waveform} and the rate {@code fs}.
   */
  public static RecordingWriter mat(Path name, Contents contents) throws IOException {
    Path file = suffixed(name, ".mat");
    return new RecordingWriter(file, contents, new MatEncoding(file, contents));
  }

  private static Path suffixed(Path name, String suffix) {
    return name.resolveSibling(name.getFileName() + suffix);
  }

  private static String lines(Contents contents, long position, float[] re, float[] im) {
    StringBuilder text = new StringBuilder();
    OptionalDouble rate = contents.sampleRate();
    if (position == 0) {
      text.append(rate.isPresent() ? "time," : "").append(contents.complex() ? "i,q\n" : "value\n");
    }
    for (int i = 0; i < re.length; i++) {
      if (rate.isPresent()) {
        text.append((position + i) / rate.getAsDouble()).append(',');
      }
      text.append(re[i]);
      if (contents.complex()) {
        text.append(',').append(im[i]);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Appends samples. A real recording ignores the imaginary parts. */
  public void write(float[] re, float[] im) throws IOException {
    encoding.write(draft, written, re, im);
    written += re.length;
  }

  /**
   * Gives the recording its name, once all samples are written, and returns its file of samples.
   */
  public Path finish() throws IOException {
    if (written != length) {
      throw new IllegalStateException(written + " samples were written of " + length);
    }
    Path file = draft.finish();
    encoding.finish();
    return file;
  }

  /** Discards a recording that was not finished. */
  @Override
  public void close() throws IOException {
    draft.close();
  }
}
