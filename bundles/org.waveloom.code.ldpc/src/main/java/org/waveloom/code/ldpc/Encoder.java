package org.waveloom.code.ldpc;

/** Solves the parity checks of a code. */
interface Encoder {
  /** Fills in the parity bits of a word whose information bits are set. */
  void complete(byte[] word);
}
