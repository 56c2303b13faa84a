package org.waveloom.engine.link;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs and compares bits that lie one in each byte, eight at a time. */
final class Bits {
  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOWEST_BITS = 0x0101010101010101L;

  /** Multiplying by this brings the lowest bit of byte i to bit 63 - i, without a carry. */
  private static final long GATHER = 0x8040201008040201L;

  private Bits() {}

  /** Packs bits into labels, most significant first. */
  static void pack(byte[] bits, int bitsPerSymbol, int[] labels) {
    int whole =
        bitsPerSymbol > Short.SIZE ? 0 : Math.max(0, bits.length - Short.SIZE) / bitsPerSymbol;
    for (int i = 0; i < whole; i++) {
      int at = i * bitsPerSymbol;
      int second = bitsPerSymbol > Byte.SIZE ? eight(bits, at + Byte.SIZE) : 0;
      labels[i] = (eight(bits, at) << Byte.SIZE | second) >>> (Short.SIZE - bitsPerSymbol);
    }
    for (int i = whole; i < labels.length; i++) {
      labels[i] = 0;
      for (int bit = 0; bit < bitsPerSymbol; bit++) {
        labels[i] = labels[i] << 1 | bits[i * bitsPerSymbol + bit];
      }
    }
  }

  private static int eight(byte[] bits, int at) {
    return (int) (((long) EIGHT.get(bits, at) * GATHER) >>> (Long.SIZE - Byte.SIZE));
  }

  /** Counts the places at which two words differ. */
  static int distance(byte[] one, byte[] other) {
    if (Arrays.equals(one, other)) {
      return 0;
    }
    int whole = one.length - one.length % Long.BYTES;
    int distance = 0;
    for (int i = 0; i < whole; i += Long.BYTES) {
      distance +=
          Long.bitCount(((long) EIGHT.get(one, i) ^ (long) EIGHT.get(other, i)) & LOWEST_BITS);
    }
    for (int i = whole; i < one.length; i++) {
      distance += (one[i] ^ other[i]) & 1;
    }
    return distance;
  }
}
