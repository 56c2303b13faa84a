package org.waveloom.code.ldpc;

import static jdk.incubator.vector.VectorOperators.I2B;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.waveloom.code.ldpc.FloatArithmetic.SIGN;
import static org.waveloom.code.ldpc.FloatLanes.FLOATS;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link ByteMinSum} with a check in each lane, and the same result bit for bit. */
final class VectorByteMinSum extends ByteMinSum {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final int LANES = BYTES.length();

  /** A byte for each float lane. Four lanes have no such species, and load by the scalar loop. */
  private static final VectorSpecies<Byte> NARROW =
      FLOATS.length() == 16 ? ByteVector.SPECIES_128 : ByteVector.SPECIES_64;

  /** Adding this leaves a number's nearest integer in the lowest bits. */
  private static final float ROUNDER = 0x1.8p23f;

  /** Read from {@code LANES - n}, this has all bits set in the first n lanes and none beyond. */
  private final byte[] live = new byte[2 * LANES];

  private final byte[] scaledLeasts;

  private VectorByteMinSum(int checks, double scale) {
    super(checks + LANES, scale);
    scaledLeasts = new byte[checks + LANES];
    Arrays.fill(live, 0, LANES, (byte) -1);
  }

  /** Hides this class from the verifier of the caller, which must load without the Vector API. */
  static Arithmetic<byte[]> create(int checks, double scale) {
    return new VectorByteMinSum(checks, scale);
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void load(float[] llrs, int from, byte[] beliefs, int to, int count) {
    if (NARROW.length() != FLOATS.length() || count < FLOATS.length()) {
      super.load(llrs, from, beliefs, to, count);
      return;
    }
    for (int i = 0; i < count; i += FLOATS.length()) {
      // The last vector overlaps the one before it, which is faster than a scalar rest.
      int start = Math.min(i, count - FLOATS.length());
      quantise(llrs, from + start, beliefs, to + start);
    }
  }

  private static void quantise(float[] llrs, int from, byte[] beliefs, int to) {
    IntVector steps =
        FloatVector.fromArray(FLOATS, llrs, from).mul(-STEPS_PER_LLR).reinterpretAsInts();
    steps
        .and(~SIGN)
        .min(FloatArithmetic.bits(CHANNEL_LIMIT))
        .or(steps.and(SIGN))
        .reinterpretAsFloats()
        .add(ROUNDER)
        .reinterpretAsInts()
        .convertShape(I2B, NARROW, 0)
        .reinterpretAsBytes()
        .intoArray(beliefs, to);
  }

  @Override
  public void listen(byte[] seen, int[] edges, int first, byte[] messages, int at) {
    ByteVector least = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
    ByteVector second = least;
    ByteVector signs = ByteVector.zero(BYTES);
    for (int edge = 0; edge < edges.length; edge++) {
      ByteVector told =
          ByteVector.fromArray(BYTES, seen, edges[edge] + first)
              .sub(ByteVector.fromArray(BYTES, messages, at + edge * LANES));
      ByteVector magnitude = told.abs();
      signs = signs.lanewise(XOR, told);
      second = second.min(least.max(magnitude));
      least = least.min(magnitude);
    }
    least.intoArray(leasts, first);
    signs.intoArray(parities, first);
    // Bytes have no wide product, so they are scaled by adding and halving, once for each bit.
    int lowest = Integer.numberOfTrailingZeros(scale);
    ByteVector scaledLeast = ByteVector.broadcast(BYTES, (byte) (ROUNDING >> lowest));
    ByteVector scaledSecond = scaledLeast;
    for (int bit = lowest; bit < Byte.SIZE; bit++) {
      ByteVector taken = ByteVector.broadcast(BYTES, (byte) -((scale >> bit) & 1));
      scaledLeast = scaledLeast.add(least.and(taken)).lanewise(LSHR, 1);
      scaledSecond = scaledSecond.add(second.and(taken)).lanewise(LSHR, 1);
    }
    scaledLeast.min(MESSAGE_LIMIT).intoArray(scaledLeasts, first);
    scaledSecond.min(MESSAGE_LIMIT).intoArray(seconds, first);
  }

  @Override
  public void answer(
      byte[] seen, byte[] beliefs, int[] edges, int first, int checks, byte[] messages, int at) {
    if (seen == beliefs) {
      answerInPlace(beliefs, edges, first, checks, messages, at);
    } else {
      answerApart(seen, beliefs, edges, first, checks, messages, at);
    }
  }

  /**
   * The message adds to the magnitude of what the bit told if the check's signs agree, and else
   * takes from it. So its sign is known for the whole check, and only one limit can be reached.
   */
  private void answerInPlace(
      byte[] beliefs, int[] edges, int first, int checks, byte[] messages, int at) {
    ByteVector zero = ByteVector.zero(BYTES);
    ByteVector active = ByteVector.fromArray(BYTES, live, LANES - checks);
    ByteVector least = ByteVector.fromArray(BYTES, leasts, first);
    ByteVector flip = zero.blend(active, ByteVector.fromArray(BYTES, parities, first).lt(zero));
    ByteVector toLeast =
        ByteVector.fromArray(BYTES, seconds, first).and(active).lanewise(XOR, flip).sub(flip);
    ByteVector toOthers =
        ByteVector.fromArray(BYTES, scaledLeasts, first).and(active).lanewise(XOR, flip).sub(flip);
    ByteVector upper = ByteVector.broadcast(BYTES, BELIEF_LIMIT);
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      ByteVector told =
          ByteVector.fromArray(BYTES, beliefs, bit)
              .sub(ByteVector.fromArray(BYTES, messages, at + edge * LANES));
      ByteVector magnitude = told.abs();
      ByteVector gain = toOthers.blend(toLeast, magnitude.eq(least)).min(upper.sub(magnitude));
      ByteVector message = gain.blend(zero.sub(gain), told.lt(zero));
      message.intoArray(messages, at + edge * LANES);
      told.add(message).intoArray(beliefs, bit);
    }
  }

  private void answerApart(
      byte[] seen, byte[] beliefs, int[] edges, int first, int checks, byte[] messages, int at) {
    ByteVector zero = ByteVector.zero(BYTES);
    ByteVector active = ByteVector.fromArray(BYTES, live, LANES - checks);
    ByteVector least = ByteVector.fromArray(BYTES, leasts, first);
    ByteVector toLeast = ByteVector.fromArray(BYTES, seconds, first).and(active);
    ByteVector toOthers = ByteVector.fromArray(BYTES, scaledLeasts, first).and(active);
    ByteVector signs = ByteVector.fromArray(BYTES, parities, first);
    ByteVector upper = ByteVector.broadcast(BYTES, BELIEF_LIMIT);
    ByteVector lower = zero.sub(upper);
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      ByteVector old = ByteVector.fromArray(BYTES, messages, at + edge * LANES);
      ByteVector told = ByteVector.fromArray(BYTES, seen, bit).sub(old);
      ByteVector magnitude = toOthers.blend(toLeast, told.abs().eq(least));
      ByteVector rest = ByteVector.fromArray(BYTES, beliefs, bit).sub(old);
      // Bytes do not saturate, so the message is cut to the room that the belief has left.
      ByteVector message =
          magnitude
              .blend(zero.sub(magnitude), signs.lanewise(XOR, told).lt(zero))
              .min(upper.sub(rest.max(zero)))
              .max(lower.sub(rest.min(zero)));
      message.intoArray(messages, at + edge * LANES);
      rest.add(message).intoArray(beliefs, bit);
    }
  }

  @Override
  public boolean holds(byte[] beliefs, int[] edges, int first, int checks) {
    ByteVector parity = ByteVector.zero(BYTES);
    for (int edge : edges) {
      parity = parity.lanewise(XOR, ByteVector.fromArray(BYTES, beliefs, edge + first));
    }
    return !parity.and(ByteVector.fromArray(BYTES, live, LANES - checks)).lt((byte) 0).anyTrue();
  }

  @Override
  public void decide(byte[] beliefs, int from, byte[] bits, int to, int count) {
    if (count < LANES) {
      super.decide(beliefs, from, bits, to, count);
      return;
    }
    for (int i = 0; i < count; i += LANES) {
      int start = Math.min(i, count - LANES);
      ByteVector.fromArray(BYTES, beliefs, from + start)
          .lanewise(LSHR, 7)
          .intoArray(bits, to + start);
    }
  }
}
