package org.waveloom.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.waveloom.api.SetupException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/** Reads the numeric matrices of a MATLAB file of level 5, which versions 5 to 7 write. */
final class MatFile {

  private static final Set<MatlabType> NOT_NUMERIC =
      Set.of(
          MatlabType.Cell,
          MatlabType.Structure,
          MatlabType.Object,
          MatlabType.Character,
          MatlabType.Sparse,
          MatlabType.Function,
          MatlabType.Opaque);

  private MatFile() {}

  /** Text may begin with the word MATLAB too, but has no byte-order mark at the header's end. */
  static boolean recognises(byte[] bytes) {
    String header = new String(bytes, 0, Math.min(bytes.length, 128), ISO_8859_1);
    return header.length() == 128
        && (header.endsWith("IM") || header.endsWith("MI"))
        && (bytes[124] == 0 || bytes[125] == 0);
  }

  static List<Variable> read(Path file, byte[] bytes) {
    if (bytes[124] == 2 || bytes[125] == 2) {
      throw SetupException.in(file, "MAT-files of version 7.3 cannot be read: save it with -v7");
    }
    try (Mat5File content =
        Mat5.newReader(Sources.wrap(bytes))
            .disableSubsystemProcessing()
            .setBufferAllocator(new Budget())
            .setEntryFilter(
                header ->
                    !NOT_NUMERIC.contains(header.getType())
                        && header.getNumElements() <= Variable.MAX_ELEMENTS)
            .readMat()) {
      List<Variable> variables = new ArrayList<>();
      long bytesLeft = 2L * InputFile.MAX_BYTES;
      for (var entry : content.getEntries()) {
        if (entry.getValue() instanceof Matrix matrix && matrix.getNumDimensions() == 2) {
          Variable variable = variable(entry.getName(), matrix);
          bytesLeft -= variable.bytes();
          if (bytesLeft < 0) {
            throw new IOException("small integers unfold to eight bytes each");
          }
          if (!variable.isAnonymous()) {
            variables.add(variable);
          }
        }
      }
      return variables;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The library allocates some arrays at whatever length a damaged tag claims.
      throw SetupException.in(
          file, "the MAT-file is damaged or too large: save just what is needed, with -v7");
    }
  }

  private static Variable variable(String name, Matrix matrix) {
    double[] re = new double[matrix.getNumElements()];
    double[] im = new double[matrix.isComplex() ? re.length : 0];
    Arrays.setAll(re, matrix::getDouble);
    Arrays.setAll(im, matrix::getImaginaryDouble);
    return new Variable(name, matrix.getNumRows(), matrix.getNumCols(), re, im);
  }

  /** Limits what a small compressed file can unfold to. */
  private static final class Budget implements BufferAllocator {
    private long left = InputFile.MAX_BYTES;

    @Override
    public ByteBuffer allocate(int bytes) {
      left -= bytes;
      if (left < 0) {
        throw new IllegalStateException("the matrices are too large");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
