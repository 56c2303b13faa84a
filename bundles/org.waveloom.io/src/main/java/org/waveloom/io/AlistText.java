package org.waveloom.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * MacKay's alist format: the two sizes, the two largest degrees, the degree of each column and of
 * each row, and then each column's rows and each row's columns. They count from 1, and may be
 * padded with 0. The rows' lists only repeat the columns', and some writers leave them out.
 */
final class AlistText {
  private AlistText() {}

  static SparseMatrix read(int[] sizes, boolean transposed, WholeNumbers numbers) {
    int bits = sizes[transposed ? 1 : 0];
    SparseMatrix.checkSides(bits, sizes[transposed ? 0 : 1], numbers);
    if (numbers.line().length != 2) {
      throw numbers.mistake("an alist has its two largest degrees on the second line: add them");
    }
    int[] columnDegrees = degrees(sizes[0], numbers);
    int[] rowDegrees = degrees(sizes[1], numbers);
    if (Arrays.stream(columnDegrees).sum() != Arrays.stream(rowDegrees).sum()) {
      throw numbers.mistake(
          "the degrees of the %s columns and of the %s rows have different sums: check the sizes"
              .formatted(sizes[0], sizes[1]));
    }
    int[][] columns = new int[sizes[0]][];
    Arrays.setAll(columns, column -> list(columnDegrees[column], sizes[1], numbers));
    int[][] rows = SparseMatrix.transpose(columns, sizes[1]);
    compare(rows, rowDegrees, sizes[0], numbers);
    List<String> notices = new ArrayList<>();
    if (transposed) {
      notices.add("the alist has its checks first, and is read as " + bits + " bits");
    }
    if (numbers.skipZeros()) {
      skipInformationPositions(numbers);
      notices.add("the positions of information bits that follow the matrix are not used");
    }
    int[] sent = IntStream.range(0, bits).toArray();
    return new SparseMatrix(bits, transposed ? columns : rows, 1, sent, List.copyOf(notices));
  }

  private static int[] degrees(int count, WholeNumbers numbers) {
    int[] degrees = new int[count];
    long total = 0;
    for (int i = 0; i < count; i++) {
      degrees[i] = numbers.next();
      if (degrees[i] < 0) {
        throw numbers.mistake("a degree counts ones, and cannot be " + degrees[i]);
      }
      total += degrees[i];
      SparseMatrix.checkOnes(degrees[i], total, numbers);
    }
    return degrees;
  }

  private static int[] list(int degree, int size, WholeNumbers numbers) {
    int[] list = new int[degree];
    for (int i = 0; i < degree; i++) {
      numbers.skipZeros();
      int number = numbers.next();
      if (number < 1 || number > size) {
        throw numbers.mistake(
            "%s is outside the matrix: count from 1 to %s".formatted(number, size));
      }
      list[i] = number - 1;
    }
    Arrays.sort(list);
    for (int i = 1; i < degree; i++) {
      if (list[i] == list[i - 1]) {
        throw numbers.mistake(
            (list[i] + 1) + " is twice in one list: check its degree, and count from 1");
      }
    }
    return list;
  }

  private static void compare(int[][] rows, int[] degrees, int size, WholeNumbers numbers) {
    boolean listed = numbers.skipZeros();
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length != degrees[row]
          || (listed && !Arrays.equals(rows[row], list(degrees[row], size, numbers)))) {
        throw numbers.mistake(
            "row %s differs from what the columns' lists say of it: correct one of them"
                .formatted(row + 1));
      }
    }
  }

  /** AFF3CT may append their number, and then the positions on one line. */
  private static void skipInformationPositions(WholeNumbers numbers) {
    int[] count = numbers.line();
    if (count.length != 1 || numbers.line().length != count[0] || numbers.hasNext()) {
      throw numbers.mistake("numbers follow the matrix: remove them, or correct its sizes");
    }
  }
}
