package org.waveloom.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/**
 * What a .npy file of version 1 to 3 says of its values, in a Python dictionary before them.
 *
 * @param type a letter and a number of bytes, such as {@code c16}; empty for all but plain numbers
 * @param order of the bytes in a number
 * @param shape the size of each dimension
 * @param byColumn whether the first index runs fastest
 * @param start the place of the first value in the file
 */
record NumPyHeader(String type, ByteOrder order, List<Long> shape, boolean byColumn, int start) {
  private static final String MAGIC = "\u0093NUMPY";
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(b1|[iu][1248]|f[248]|c8|c16)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\(((?:\\d{1,13}L?(?:, *|(?=\\)))){0,32})\\)");
  private static final Pattern SIZE = Pattern.compile("\\d+");
  private static final Pattern BY_COLUMN = Pattern.compile("'fortran_order': *True");

  static boolean recognises(byte[] head) {
    return new String(head, 0, Math.min(head.length, MAGIC.length()), ISO_8859_1).equals(MAGIC);
  }

  static NumPyHeader of(Path file, byte[] head) {
    if (!recognises(head) || head.length < MAGIC.length() + 6) {
      throw damaged(file);
    }
    ByteBuffer in = ByteBuffer.wrap(head).order(LITTLE_ENDIAN);
    int version = in.get(MAGIC.length());
    in.position(MAGIC.length() + 2);
    int length = version == 1 ? Short.toUnsignedInt(in.getShort()) : in.getInt();
    if (version < 1 || version > 3 || length < 0 || length > in.remaining()) {
      throw damaged(file);
    }
    String text = new String(head, in.position(), length, ISO_8859_1).replace('"', '\'');
    Matcher shape = SHAPE.matcher(text);
    if (!shape.find()) {
      throw damaged(file);
    }
    Matcher type = TYPE.matcher(text);
    boolean plain = type.find();
    return new NumPyHeader(
        plain ? type.group(2) : "",
        plain && type.group(1).equals(">") ? BIG_ENDIAN : LITTLE_ENDIAN,
        SIZE.matcher(shape.group(1)).results().map(size -> Long.valueOf(size.group())).toList(),
        BY_COLUMN.matcher(text).find(),
        in.position() + length);
  }

  /** Returns the size of one value, which for a complex one is that of both parts. */
  int valueBytes() {
    return Integer.parseInt(type.substring(1));
  }

  static SetupException damaged(Path file) {
    return SetupException.in(file, "the NumPy file is damaged or cut short: save or copy it again");
  }
}
