package org.waveloom.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.waveloom.api.SetupException;

/**
 * Finds where the numeric arrays of a MAT-file of level 4 or 5 lie, those in structures too, after
 * MathWorks' "MAT-File Format". Unlike a library's reader it loads none, so they may have any size.
 */
final class MatArrays {
  static final int HEADER_BYTES = 128;
  static final int MATRIX = 14;
  static final int COMPLEX_FLAG = 0x800;

  private static final int COMPRESSED = 15;
  private static final int STRUCTURE = 2;
  private static final int FIRST_NUMERIC_CLASS = 6;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int MOST_DESCRIPTION_BYTES = 1 << 16;
  private static final int MOST_DEPTH = 8;
  private static final List<String> TYPES =
      List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");
  private static final List<String> LEVEL_4_TYPES = List.of("f8", "f4", "i4", "i2", "u2", "u1");

  private final List<Array> arrays;
  private final Stretch element;
  private final boolean compressed;
  private final ByteOrder order;
  private final InputStream in;
  private long position;

  /** An array, stored column by column, with its real part and perhaps an imaginary one. */
  record Array(String name, int rows, int columns, List<Part> parts) {
    long size() {
      return (long) rows * columns;
    }
  }

  /** Numbers that start at an offset within an element of the file, once that is inflated. */
  record Part(Stretch element, boolean compressed, long offset, Datatype type) {
    InputStream open(long skipped) throws IOException {
      long start = offset + skipped * type.bytes();
      if (!compressed) {
        return element.from(start).open();
      }
      InputStream in = stream(element, true);
      try {
        in.skipNBytes(start);
        return in;
      } catch (IOException e) {
        in.close();
        throw e;
      }
    }
  }

  private record Tag(int type, long bytes, long end) {}

  private MatArrays(
      List<Array> arrays, Stretch element, boolean compressed, ByteOrder order, InputStream in) {
    this.arrays = arrays;
    this.element = element;
    this.compressed = compressed;
    this.order = order;
    this.in = in;
  }

  static boolean recognises(Path file, byte[] head) {
    return MatFile.recognises(head) || RawFile.extension(file).equals("mat");
  }

  static List<Array> in(Path file) throws IOException {
    Stretch whole = Stretch.whole(file);
    byte[] header = whole.head(HEADER_BYTES);
    if (!MatFile.recognises(header)) {
      return levelFour(whole);
    }
    if (header[124] == 2 || header[125] == 2) {
      throw SetupException.in(file, "MAT-files of version 7.3 cannot be read: save it with -v7");
    }
    ByteOrder order = header[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    List<Array> arrays = new ArrayList<>();
    for (Stretch rest = whole.from(HEADER_BYTES); rest.length() > 8; ) {
      ByteBuffer tag = ByteBuffer.wrap(rest.head(8)).order(order);
      boolean compressed = tag.getInt() == COMPRESSED;
      long bytes = Integer.toUnsignedLong(tag.getInt());
      Stretch element = compressed ? rest.part(8, bytes) : rest.part(0, 8 + bytes);
      try (InputStream in = stream(element, compressed)) {
        new MatArrays(arrays, element, compressed, order, in).matrix("", 0);
      } catch (EOFException cut) {
        // What was found before the cut is of use, and the samples that it lacks are reported.
        break;
      }
      rest = rest.from(8 + bytes);
    }
    return arrays;
  }

  private static InputStream stream(Stretch element, boolean compressed) throws IOException {
    InputStream bytes = new BufferedInputStream(element.open(), 1 << 16);
    return compressed ? new InflaterInputStream(bytes) : bytes;
  }

  private static List<Array> levelFour(Stretch whole) throws IOException {
    List<Array> arrays = new ArrayList<>();
    for (Stretch rest = whole; rest.length() > 20; ) {
      ByteBuffer header = ByteBuffer.wrap(rest.head(20)).order(ByteOrder.LITTLE_ENDIAN);
      int kind = header.getInt();
      int rows = header.getInt();
      int columns = header.getInt();
      boolean complex = header.getInt() != 0;
      int nameBytes = header.getInt();
      if (kind < 0 || kind > 52 || rows < 0 || columns < 0 || nameBytes < 1 || nameBytes > 256) {
        throw new IOException("it is no MAT-file of level 4 or 5");
      }
      String name = new String(rest.from(20).head(nameBytes), ISO_8859_1).trim();
      Datatype type = datatype(LEVEL_4_TYPES.get(kind / 10), ByteOrder.LITTLE_ENDIAN);
      long bytes = Math.min((long) rows * columns, whole.length()) * type.bytes();
      List<Part> parts = new ArrayList<>();
      rest = rest.from(20L + nameBytes);
      for (int part = 0; part < (complex ? 2 : 1); part++) {
        parts.add(new Part(rest, false, 0, type));
        rest = rest.from(bytes);
      }
      if (kind % 10 == 0) {
        arrays.add(new Array(name, rows, columns, parts));
      }
    }
    return arrays;
  }

  private static Datatype datatype(String code, ByteOrder order) {
    return new Datatype(false, code.charAt(0), code.charAt(1) - '0', order);
  }

  private void matrix(String field, int depth) throws IOException {
    Tag whole = tag();
    if (whole.type() == MATRIX && whole.bytes() > 0) {
      int flags = content(4).getInt();
      int kind = flags & 0xFF;
      if (kind == STRUCTURE || (kind >= FIRST_NUMERIC_CLASS && kind <= LAST_NUMERIC_CLASS)) {
        ByteBuffer shape = content(8);
        int rows = shape.getInt();
        int columns = shape.getInt();
        String name = field + new String(content(0).array(), ISO_8859_1);
        if (kind == STRUCTURE && rows == 1 && columns == 1 && depth < MOST_DEPTH) {
          fields(name, depth);
        } else if (kind != STRUCTURE && !shape.hasRemaining() && rows > 0 && columns > 0) {
          arrays.add(new Array(name, rows, columns, parts((flags & COMPLEX_FLAG) != 0)));
        }
      }
    }
    if (depth > 0) {
      skipTo(whole.end());
    }
  }

  private void fields(String structure, int depth) throws IOException {
    int width = content(4).getInt();
    String names = new String(content(0).array(), ISO_8859_1);
    for (int at = 0; width > 0 && width <= names.length() - at; at += width) {
      matrix(structure + "." + names.substring(at, at + width).trim(), depth + 1);
    }
  }

  private List<Part> parts(boolean complex) throws IOException {
    Tag real = tag();
    Part first = part(real);
    if (!complex) {
      return List.of(first);
    }
    skipTo(real.end());
    return List.of(first, part(tag()));
  }

  private Part part(Tag tag) throws IOException {
    if (tag.type() >= TYPES.size() || TYPES.get(tag.type()).isEmpty()) {
      throw new IOException("an array has numbers of an unknown type");
    }
    return new Part(element, compressed, position, datatype(TYPES.get(tag.type()), order));
  }

  /** Up to four bytes of content share a word with their type. Elements end at multiples of 8. */
  private Tag tag() throws IOException {
    int first = take(4).getInt();
    long bytes = first >>> 16 != 0 ? first >>> 16 : Integer.toUnsignedLong(take(4).getInt());
    return new Tag(first & 0xFFFF, bytes, (position + bytes + 7) / 8 * 8);
  }

  private ByteBuffer content(int leastBytes) throws IOException {
    Tag tag = tag();
    if (tag.bytes() < leastBytes || tag.bytes() > MOST_DESCRIPTION_BYTES) {
      throw new IOException("an array's description is broken");
    }
    ByteBuffer content = take((int) tag.bytes());
    skipTo(tag.end());
    return content;
  }

  private ByteBuffer take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    position += count;
    return ByteBuffer.wrap(bytes).order(order);
  }

  private void skipTo(long end) throws IOException {
    in.skipNBytes(end - position);
    position = Math.max(position, end);
  }
}
