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
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link ByteMinSum} with a check in each lane, and the same result bit for bit. */
final class VectorByteMinSum extends ByteMinSum {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final int LANES = BYTES.length();

  /** A byte for each float lane. Four lanes have no such species, and load by the scalar loop. */
  private static final VectorSpecies<Byte> NARROW =
      FLOATS.length() == 16 ? ByteVector.SPECIES_128 : ByteVector.SPECIES_64;

  /** Read from {@code LANES - n}, this has all bits set in the first n lanes and none beyond. */
  private final byte[] live = new byte[2 * LANES];

  /** For each lane, the least magnitude, the second least, and the product of the signs. */
  private final byte[] summary = new byte[4 * LANES];

  private VectorByteMinSum(double scale) {
    super(scale);
    Arrays.fill(live, 0, LANES, (byte) -1);
  }

  /** Hides this class from the verifier of the caller, which must load without the Vector API. */
  static Arithmetic<byte[]> create(double scale) {
    return new VectorByteMinSum(scale);
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void load(float[] llrs, int from, byte[] beliefs, int to, int count) {
    int whole = NARROW.length() == FLOATS.length() ? FLOATS.loopBound(count) : 0;
    for (int i = 0; i < whole; i += FLOATS.length()) {
      quantise(llrs, from + i, beliefs, to + i);
    }
    super.load(llrs, from + whole, beliefs, to + whole, count - whole);
  }

  private static void quantise(float[] llrs, int from, byte[] beliefs, int to) {
    IntVector steps =
        FloatVector.fromArray(FLOATS, llrs, from).mul(-STEPS_PER_LLR).reinterpretAsInts();
    steps
        .and(~SIGN)
        .min(FloatArithmetic.bits(CHANNEL_LIMIT))
        .or(steps.and(SIGN))
        .reinterpretAsFloats()
        .add(SumProduct.ROUNDER)
        .reinterpretAsInts()
        .convertShape(I2B, NARROW, 0)
        .reinterpretAsBytes()
        .intoArray(beliefs, to);
  }

  @Override
  public void update(
      byte[] seen, byte[] beliefs, int[] edges, int first, int checks, byte[] messages, int at) {
    listen(seen, edges, first, messages, at);
    scale(0, 2 * LANES);
    scale(LANES, LANES);
    answer(seen, beliefs, edges, first, checks, messages, at);
  }

  private void listen(byte[] seen, int[] edges, int first, byte[] messages, int at) {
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
    least.intoArray(summary, 0);
    second.intoArray(summary, LANES);
    signs.intoArray(summary, 3 * LANES);
  }

  /** Bytes have no wide product, so the even and the odd ones are multiplied as shorts. */
  private void scale(int from, int to) {
    ShortVector pairs = ByteVector.fromArray(BYTES, summary, from).reinterpretAsShorts();
    ShortVector even = pairs.and((short) 0xff).mul(scale).add((short) 127).lanewise(LSHR, 8);
    ShortVector odd = pairs.lanewise(LSHR, 8).mul(scale).add((short) 127).and((short) 0xff00);
    even.or(odd).reinterpretAsBytes().min(MESSAGE_LIMIT).intoArray(summary, to);
  }

  private void answer(
      byte[] seen, byte[] beliefs, int[] edges, int first, int checks, byte[] messages, int at) {
    ByteVector zero = ByteVector.zero(BYTES);
    ByteVector active = ByteVector.fromArray(BYTES, live, LANES - checks);
    ByteVector least = ByteVector.fromArray(BYTES, summary, 0);
    ByteVector toLeast = ByteVector.fromArray(BYTES, summary, LANES).and(active);
    ByteVector toOthers = ByteVector.fromArray(BYTES, summary, 2 * LANES).and(active);
    ByteVector signs = ByteVector.fromArray(BYTES, summary, 3 * LANES);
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
    int whole = BYTES.loopBound(count);
    for (int i = 0; i < whole; i += LANES) {
      ByteVector.fromArray(BYTES, beliefs, from + i).lanewise(LSHR, 7).intoArray(bits, to + i);
    }
    super.decide(beliefs, from + whole, bits, to + whole, count - whole);
  }
}
