package org.waveloom.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a binary file stores a sample, by the names of SigMF.
 *
 * @param kind f for floating point, i for signed and u for unsigned integers
 * @param bytes those of one part of a sample
 */
record Datatype(boolean complex, char kind, int bytes, ByteOrder order) {
  static final String GRAMMAR =
      "c or r, then f32, f64, i16, i32, u16 or u32 with _le or _be, or i8 or u8, as in ci16_le";

  private static final Pattern NAME = Pattern.compile("([cr])(f32|f64|[iu](?:8|16|32))(_le|_be)?");

  /** Without a suffix the order is little-endian, as on all present instruments. */
  static Optional<Datatype> named(String name) {
    Matcher parts = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Datatype(
            parts.group(1).equals("c"),
            parts.group(2).charAt(0),
            Integer.parseInt(parts.group(2).substring(1)) / Byte.SIZE,
            "_be".equals(parts.group(3)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
  }

  int parts() {
    return complex ? 2 : 1;
  }

  int sampleBytes() {
    return parts() * bytes;
  }

  /** Returns the number at a position of a buffer that has this type's order. */
  double get(ByteBuffer buffer, int at) {
    if (kind == 'f') {
      return bytes == Float.BYTES ? buffer.getFloat(at) : buffer.getDouble(at);
    }
    long signed =
        switch (bytes) {
          case 1 -> buffer.get(at);
          case 2 -> buffer.getShort(at);
          case 4 -> buffer.getInt(at);
          default -> buffer.getLong(at);
        };
    return (double) signed + (signed < 0 ? 2 * centre() : 0);
  }

  /** Returns the number that stands for no signal. */
  double centre() {
    return kind == 'u' ? half() : 0;
  }

  /** Appends a number. For an integer, 1 is full scale, and anything beyond it is clipped. */
  void put(ByteBuffer buffer, float value) {
    if (kind == 'f' && bytes == Float.BYTES) {
      buffer.putFloat(value);
    } else if (kind == 'f') {
      buffer.putDouble(value);
    } else {
      long level = Math.round(Math.max(-1.0, Math.min(1.0, value)) * (half() - 1) + centre());
      switch (bytes) {
        case 1 -> buffer.put((byte) level);
        case 2 -> buffer.putShort((short) level);
        default -> buffer.putInt((int) level);
      }
    }
  }

  private double half() {
    return Math.scalb(1.0, Byte.SIZE * bytes - 1);
  }

  @Override
  public String toString() {
    String suffix = bytes == 1 ? "" : order.equals(ByteOrder.BIG_ENDIAN) ? "_be" : "_le";
    return (complex ? "c" : "r") + kind + Byte.SIZE * bytes + suffix;
  }
}
