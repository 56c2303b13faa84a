package org.waveloom.code.ldpc;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;
import org.waveloom.code.ldpc.DvbS2Ldpc.Frame;

/**
 * A parity-check matrix of ETSI EN 302 307-1, section 5.3.2, in its quasi-cyclic form: with q rows
 * of blocks, the standard's check and parity bit i lie in block i mod q, at the index i / q.
 *
 * <p>Where two circulants overlap, only as many consecutive checks as they lie apart can be updated
 * together. So index j of every block is put at the place j s mod 360, which multiplies all shifts
 * by s, and the stride s is the one that moves them furthest apart.
 *
 * @param rate the name of the rate, such as 2/3
 * @param informationColumns the columns of blocks that hold information
 * @param rows q, the rows of blocks
 * @param stride s
 * @param information the circulants in the information columns
 */
record DvbMatrix(
    String rate, int informationColumns, int rows, int stride, List<Circulant> information) {
  static final int LIFTING = 360;

  /** Lets 0.67 stand for 2/3, and keeps 8/9 and 9/10 apart. */
  private static final double RATE_TOLERANCE = 0.005;

  /** Returns the standard's matrix for a frame and a nominal rate. */
  static DvbMatrix of(Frame frame, double rate) {
    String name = frame.name().toLowerCase(Locale.ROOT);
    List<List<String>> codes =
        Tables.lines("dvb-s2-addresses.txt").stream()
            .filter(line -> line.startsWith(name))
            .map(line -> List.of(line.split(" ", -1)))
            .toList();
    for (List<String> code : codes) {
      if (Math.abs(fraction(code.get(1)) - rate) < RATE_TOLERANCE) {
        return of(code.get(1), code.subList(2, code.size()), frame.bits() / LIFTING);
      }
    }
    throw SetupException.at(
        "rate",
        "DVB-S2 has no "
            + name
            + " code of this rate: set rate to one of "
            + codes.stream().map(code -> code.get(1)).collect(joining(", ")));
  }

  private static double fraction(String text) {
    String[] parts = text.split("/", -1);
    return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
  }

  /** Bit j of a column is added to the parity bit address + j q. */
  private static DvbMatrix of(String rate, List<String> addresses, int columns) {
    int rows = columns - addresses.size();
    List<Circulant> information = new ArrayList<>();
    for (int column = 0; column < addresses.size(); column++) {
      for (String entry : addresses.get(column).split(",", -1)) {
        int address = Integer.parseInt(entry);
        int shift = Math.floorMod(-(address / rows), LIFTING);
        information.add(Circulant.whole(address % rows, column, shift, LIFTING));
      }
    }
    int stride = bestStride(information);
    information.replaceAll(
        c -> Circulant.whole(c.row(), c.column(), c.shift() * stride % LIFTING, LIFTING));
    return new DvbMatrix(rate, addresses.size(), rows, stride, List.copyOf(information));
  }

  private static int bestStride(List<Circulant> circulants) {
    List<int[]> overlaps = new ArrayList<>();
    for (List<Circulant> block :
        circulants.stream().collect(groupingBy(c -> List.of(c.row(), c.column()))).values()) {
      for (int i = 0; i < block.size(); i++) {
        for (int j = 0; j < i; j++) {
          overlaps.add(new int[] {block.get(i).shift(), block.get(j).shift()});
        }
      }
    }
    return IntStream.range(1, LIFTING / 2)
        .filter(stride -> stride % 2 != 0 && stride % 3 != 0 && stride % 5 != 0)
        .boxed()
        .min(comparingInt(stride -> overlaps.stream().mapToInt(o -> cuts(o, stride)).sum()))
        .orElseThrow();
  }

  /** Returns about how many layers two overlapping shifts make of their row. */
  private static int cuts(int[] shifts, int stride) {
    int distance = Math.floorMod((shifts[0] - shifts[1]) * stride, LIFTING);
    return LIFTING / Math.min(distance, LIFTING - distance);
  }

  int informationBits() {
    return informationColumns * LIFTING;
  }

  /** Returns the graph, in which each check also has its own parity bit and the one before. */
  Graph graph() {
    List<Circulant> all = new ArrayList<>(information);
    all.add(new Circulant(0, informationColumns + rows - 1, LIFTING - stride, 1, LIFTING));
    for (int row = 0; row < rows; row++) {
      if (row > 0) {
        all.add(Circulant.whole(row, informationColumns + row - 1, 0, LIFTING));
      }
      all.add(Circulant.whole(row, informationColumns + row, 0, LIFTING));
    }
    return Graph.of(LIFTING, informationColumns + rows, all);
  }

  /** Returns where the graph has a bit of the standard's codeword. */
  int place(int bit) {
    int parity = bit - informationBits();
    int column = parity < 0 ? bit / LIFTING : informationColumns + parity % rows;
    int index = parity < 0 ? bit % LIFTING : parity / rows;
    return column * LIFTING + index * stride % LIFTING;
  }
}
