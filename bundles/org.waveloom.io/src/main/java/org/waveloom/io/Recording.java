package org.waveloom.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveloom.api.SetupException;

/**
 * Samples in a file of any size: SigMF, raw I/Q, an oscilloscope's CSV, a MAT-file or a NumPy
 * array. Opening it reads it once, in constant memory. Values are in the file's own units, with
 * unsigned integers centred on zero.
 */
public final class Recording {
  private final Path file;
  private final Capture capture;
  private final Survey survey;

  private Recording(Path file, Capture capture, Survey survey) {
    this.file = file;
    this.capture = capture;
    this.survey = survey;
  }

  /** One pass over the samples. Its methods throw a {@link SetupException} if the file fails. */
  public interface Samples extends AutoCloseable {
    /** Fills two arrays of one length, and returns the count, which is less only at the end. */
    int read(float[] re, float[] im);

    @Override
    void close();
  }

  /** Tells whether a file's name marks it as a recording, as only SigMF and raw I/Q do. */
  public static boolean isNamedAsOne(Path file) {
    return SigmfFile.locate(file).isPresent() || RawFile.datatypeByName(file).isPresent();
  }

  /** Opens a recording that says by itself how to read it. */
  public static Recording open(Path file) {
    return open(file, Optional.empty(), List.of());
  }

  /**
   * Opens a recording.
   *
   * @param datatype the SigMF name for the numbers of a raw file, such as {@code ci16_le}
   * @param channels one channel, column or variable, or two for I and Q, by name or counted from 1;
   *     none for the obvious choice
   * @throws SetupException if the file cannot be read, or holds no samples, NaN or infinity
   */
  public static Recording open(Path file, Optional<String> datatype, List<String> channels) {
    try {
      Capture capture = identify(file, datatype, new ChannelChoice(file, channels));
      if (datatype.isPresent() && !capture.format().equals(RawFile.FORMAT)) {
        throw SetupException.in(file, "this file states its own datatype: leave --datatype out");
      }
      Survey survey = Survey.of(file, capture);
      capture.conclude(survey.samples());
      return new Recording(file, capture, survey);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static Capture identify(Path file, Optional<String> datatype, ChannelChoice choice)
      throws IOException {
    Optional<Path> sigmf = SigmfFile.locate(file);
    if (sigmf.isPresent()) {
      return SigmfFile.open(sigmf.get(), choice);
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw SetupException.in(file, "this is a folder or a pipe: name a file");
    }
    byte[] head = Stretch.whole(file).head(ScopeTable.HEAD_BYTES);
    if (MatArrays.recognises(file, head)) {
      return MatCapture.open(file, choice);
    }
    if (NumPyHeader.recognises(head)) {
      return NumPyCapture.open(file, head, choice);
    }
    boolean raw = datatype.isPresent() || RawFile.datatypeByName(file).isPresent();
    return !raw && ScopeTable.recognises(file, head)
        ? new ScopeCapture(ScopeTable.of(file, head), choice)
        : RawFile.open(file, datatype, choice);
  }

  static SetupException unreadable(Path file, IOException cause) {
    return cause instanceof NoSuchFileException
        ? new SetupException(cause.getMessage() + ": there is no such file: check the path")
        : SetupException.in(file, "the file is damaged or cannot be read (" + cause + ")");
  }

  /** Starts a pass over the samples. Those of a real recording have no imaginary part. */
  public Samples samples() {
    try {
      Source source = capture.open();
      return new Samples() {
        @Override
        public int read(float[] re, float[] im) {
          try {
            return source.read(re, im);
          } catch (IOException e) {
            throw unreadable(file, e);
          }
        }

        @Override
        public void close() {
          try {
            source.close();
          } catch (IOException e) {
            throw unreadable(file, e);
          }
        }
      };
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns the number of samples. */
  public long length() {
    return survey.samples();
  }

  /** Tells whether the samples have two parts. */
  public boolean isComplex() {
    return capture.isComplex();
  }

  /** Returns the sample rate in hertz, if the file gives it. */
  public OptionalDouble sampleRate() {
    return capture.sampleRate();
  }

  /** Returns the mean of the real parts. */
  public double meanRe() {
    return survey.meanRe();
  }

  /** Returns the mean of the imaginary parts. */
  public double meanIm() {
    return survey.meanIm();
  }

  /** Returns the mean of the squared magnitudes. */
  public double meanPower() {
    return survey.meanPower();
  }

  /** Returns sentences on what is wrong with it, such as clipping, or had to be assumed. */
  public List<String> warnings() {
    return List.copyOf(capture.warnings());
  }

  /** Returns what it is and holds, as texts and numbers, in an order for showing. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("format", capture.format());
    facts.putAll(capture.details());
    facts.put("complex", isComplex());
    facts.put("samples", length());
    sampleRate().ifPresent(rate -> facts.put("sample_rate", rate));
    survey.addTo(facts, isComplex());
    return facts;
  }
}
