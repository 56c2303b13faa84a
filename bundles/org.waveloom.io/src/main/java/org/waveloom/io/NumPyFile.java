package org.waveloom.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.waveloom.api.SetupException;

/** Reads NumPy's .npy files whole, and the .npz archives of such files. */
final class NumPyFile {
  private static final String ZIP = "PK\u0003\u0004";
  private static final String ENDING = ".npy";
  private static final int MAX_ARRAYS = 10_000;

  private NumPyFile() {}

  /** Returns the arrays, unless the file is of another format. */
  static Optional<List<Variable>> read(Path file, byte[] bytes) {
    if (new String(bytes, 0, Math.min(bytes.length, ZIP.length()), ISO_8859_1).equals(ZIP)) {
      return Optional.of(archive(file, bytes));
    }
    if (!NumPyHeader.recognises(bytes)) {
      return Optional.empty();
    }
    Variable array =
        array(file, "", bytes)
            .orElseThrow(
                () ->
                    SetupException.in(
                        file,
                        "this is no vector or matrix of 1 to "
                            + Variable.MAX_ELEMENTS
                            + " numbers: save a plain array, without objects, text or fields"));
    return Optional.of(List.of(array));
  }

  private static List<Variable> archive(Path file, byte[] bytes) {
    List<Variable> arrays = new ArrayList<>();
    int left = InputFile.MAX_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName();
        if (!name.endsWith(ENDING) || name.equals(ENDING)) {
          throw SetupException.in(
              file, "this is a workbook or an archive: save the table as CSV, or unpack it");
        }
        byte[] member = zip.readNBytes(left + 1);
        left -= member.length;
        if (left >= 0) {
          Optional<Variable> array =
              array(file, name.substring(0, name.length() - ENDING.length()), member);
          array.ifPresent(arrays::add);
          // A value takes eight bytes here, however few it took in the file.
          left -= array.map(own -> Math.max(0, own.bytes() - member.length)).orElse(0);
        }
        if (left < 0 || arrays.size() > MAX_ARRAYS) {
          throw SetupException.in(
              file, "the arrays unpack to more than 32 MiB: save just those that are needed");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw NumPyHeader.damaged(file);
    }
    return arrays;
  }

  /** Returns nothing for an array that is whole, but no small matrix of numbers. */
  private static Optional<Variable> array(Path file, String name, byte[] bytes) {
    NumPyHeader header = NumPyHeader.of(file, bytes);
    // Larger sizes are refused alike, and their product could overflow.
    int[] sizes =
        header.shape().stream()
            .mapToInt(size -> (int) Math.min(size, Variable.MAX_ELEMENTS + 1))
            .filter(size -> size != 1)
            .toArray();
    int rows = sizes.length > 0 ? sizes[0] : 1;
    int columns = sizes.length > 1 ? sizes[1] : 1;
    long count = (long) rows * columns;
    String code = header.type();
    if (code.isEmpty() || sizes.length > 2 || count == 0 || count > Variable.MAX_ELEMENTS) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(header.order()).position(header.start());
    if (in.remaining() != count * header.valueBytes()) {
      throw NumPyHeader.damaged(file);
    }
    double[] re = new double[(int) count];
    double[] im = new double[code.startsWith("c") ? re.length : 0];
    for (int i = 0; i < re.length; i++) {
      int place = header.byColumn() ? i : i % columns * rows + i / columns;
      re[place] = next(in, code);
      if (im.length > 0) {
        im[place] = next(in, code);
      }
    }
    return Optional.of(new Variable(name, rows, columns, re, im));
  }

  private static double next(ByteBuffer in, String code) {
    return switch (code) {
      case "f8", "c16" -> in.getDouble();
      case "f4", "c8" -> in.getFloat();
      case "f2" -> half(in.getShort());
      case "i1" -> in.get();
      case "i2" -> in.getShort();
      case "i4" -> in.getInt();
      case "i8" -> (double) in.getLong();
      case "u2" -> Short.toUnsignedInt(in.getShort());
      case "u4" -> (double) Integer.toUnsignedLong(in.getInt());
      case "u8" -> Double.parseDouble(Long.toUnsignedString(in.getLong()));
      default -> Byte.toUnsignedInt(in.get());
    };
  }

  /** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    double significand = (bits & 1023) + (exponent == 0 ? 0 : 1024);
    double size = exponent == 31 ? Double.NaN : Math.scalb(significand, Math.max(exponent, 1) - 25);
    return bits < 0 ? -size : size;
  }
}
