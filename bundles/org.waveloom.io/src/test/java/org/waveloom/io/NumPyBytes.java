package org.waveloom.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes NumPy's formats, as its documentation of version 1.0 describes them. */
final class NumPyBytes {
  private NumPyBytes() {}

  static byte[] array(String type, boolean byColumn, String shape, double... values) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, byColumn ? "True" : "False", shape);
    ByteBuffer out =
        ByteBuffer.allocate(10 + header.length() + 8 * values.length).order(LITTLE_ENDIAN);
    out.put("\u0093NUMPY\u0001\u0000".getBytes(ISO_8859_1)).putShort((short) header.length());
    out.put(header.getBytes(ISO_8859_1)).order(type.startsWith(">") ? BIG_ENDIAN : LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f4", "c8" -> out.putFloat((float) value);
        case "i2", "f2" -> out.putShort((short) value);
        case "i8", "u8" -> out.putLong((long) value);
        default -> out.putDouble(value);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  static byte[] archive(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
