package org.waveloom.code.ldpc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses and orders the bits of the mother code that are sent: 3GPP TS 38.212, section 5.4.2, for
 * redundancy version 0. They are read round and round, without the punctured columns and the
 * fillers, then written row by row into the interleaver and read column by column.
 */
final class NrRateMatching {
  /** Consecutive bits of the mother code that are sent in a row, perhaps not for the first time. */
  private record Run(int mother, int sent, int length, boolean repeat) {}

  private final List<Run> runs = new ArrayList<>();
  private final int interleaverRows;
  private final byte[] selectedBits;
  private final float[] selectedLlrs;

  /** Takes an interleaver of one row for none. */
  NrRateMatching(NrBaseGraph base, int lifting, int k, int n, int interleaverRows) {
    this.interleaverRows = interleaverRows;
    selectedBits = new byte[n];
    selectedLlrs = new float[n];
    int punctured = NrBaseGraph.PUNCTURED_COLUMNS * lifting;
    int sent = 0;
    while (sent < n) {
      boolean repeat = sent > 0;
      sent += select(punctured, k - punctured, sent, repeat);
      sent += select(base.informationColumns * lifting, base.rows * lifting, sent, repeat);
    }
  }

  private int select(int mother, int available, int sent, boolean repeat) {
    int length = Math.max(0, Math.min(available, selectedBits.length - sent));
    if (length > 0) {
      runs.add(new Run(mother, sent, length, repeat));
    }
    return length;
  }

  /** Returns the position in the mother code from which no bit is sent. */
  int end() {
    return runs.stream().mapToInt(run -> run.mother() + run.length()).max().orElse(0);
  }

  /** Marks the bits of the mother code that are sent. */
  void mark(boolean[] mother) {
    for (Run run : runs) {
      Arrays.fill(mother, run.mother(), run.mother() + run.length(), true);
    }
  }

  /** Picks the bits to send. */
  void send(byte[] mother, byte[] codeword) {
    byte[] selected = interleaverRows == 1 ? codeword : selectedBits;
    for (Run run : runs) {
      System.arraycopy(mother, run.mother(), selected, run.sent(), run.length());
    }
    if (interleaverRows > 1) {
      int columns = selectedBits.length / interleaverRows;
      for (int row = 0; row < interleaverRows; row++) {
        for (int column = 0; column < columns; column++) {
          codeword[column * interleaverRows + row] = selected[row * columns + column];
        }
      }
    }
  }

  /** Sets the LLRs of the bits that were sent, adding those of repeats, and leaves the rest. */
  void receive(float[] llrs, float[] mother) {
    float[] selected = interleaverRows == 1 ? llrs : deinterleaved(llrs);
    for (Run run : runs) {
      if (run.repeat()) {
        for (int i = 0; i < run.length(); i++) {
          mother[run.mother() + i] += selected[run.sent() + i];
        }
      } else {
        System.arraycopy(selected, run.sent(), mother, run.mother(), run.length());
      }
    }
  }

  private float[] deinterleaved(float[] llrs) {
    int columns = selectedLlrs.length / interleaverRows;
    for (int row = 0; row < interleaverRows; row++) {
      for (int column = 0; column < columns; column++) {
        selectedLlrs[row * columns + column] = llrs[column * interleaverRows + row];
      }
    }
    return selectedLlrs;
  }
}
