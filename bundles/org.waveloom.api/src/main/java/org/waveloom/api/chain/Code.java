package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;

/** A binary block code. Bits are 0 or 1, one in each byte. */
@ConsumerType
public interface Code extends Block {
  /** Returns k, the information bits in a codeword. */
  int informationBits();

  /** Returns n, the bits that are sent for a codeword. */
  int codedBits();

  /** Encodes k bits into n, in the order in which they are sent. */
  void encode(byte[] information, byte[] codeword);

  /** Decodes n LLRs, ln(P(1) / P(0)) in the order sent, into k bits. LLRs may be of any size. */
  void decode(float[] llrs, byte[] information);
}
