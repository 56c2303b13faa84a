package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.SetupException;

/**
 * A binary parity-check matrix from an alist or a {@code .qc} file, and the code that it defines.
 * The checks may depend on each other. The content tells the format, whatever the file's name.
 */
public final class ParityCheckFile {
  private final SparseMatrix matrix;
  private final CheckSolver solver;

  private ParityCheckFile(Path file, SparseMatrix matrix) {
    this.matrix = matrix;
    solver = new CheckSolver(file, matrix);
  }

  /** Tells whether a file is named or begins like such a matrix. It may still fail to be read. */
  public static boolean recognises(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".alist") || name.endsWith(".qc")) {
      return true;
    }
    try {
      WholeNumbers numbers = new WholeNumbers(file);
      int[] header = numbers.line();
      boolean alist = header.length == 2 && numbers.line().length == 2;
      int width = numbers.line().length;
      return (alist || header.length == 3) && width > 3 && width == header[0];
    } catch (SetupException e) {
      return false;
    }
  }

  /**
   * Reads a matrix.
   *
   * @throws SetupException if the file holds none, is ambiguous, or exceeds a limit
   */
  public static ParityCheckFile read(Path file) {
    return read(file, Optional.empty());
  }

  /**
   * Reads a matrix.
   *
   * @param transposed whether an alist has its checks first and its bits second, if the user says
   * @throws SetupException if the file holds none, is ambiguous, or exceeds a limit
   */
  public static ParityCheckFile read(Path file, Optional<Boolean> transposed) {
    WholeNumbers numbers = new WholeNumbers(file);
    int[] header = numbers.hasNext() ? numbers.line() : new int[0];
    if (header.length == 3) {
      if (transposed.isPresent()) {
        throw SetupException.at(
            "transposed", "transposed would have no effect on a .qc file: leave it out");
      }
      return new ParityCheckFile(file, QuasiCyclicText.read(header, numbers));
    }
    if (header.length != 2) {
      throw numbers.mistake(
          "this is no parity-check matrix: an alist begins with \"bits checks\", and a .qc file"
              + " with \"columns rows Z\"");
    }
    boolean checksFirst = transposed.orElse(header[0] < header[1]);
    ParityCheckFile read = new ParityCheckFile(file, AlistText.read(header, checksFirst, numbers));
    // At full rank the other reading would leave no information bits, so it cannot be meant.
    if (checksFirst && transposed.isEmpty() && read.rank() < read.checks()) {
      throw SetupException.in(
          file,
          ("this is %s bits with %s checks, or the other way round: set transposed to false for"
                  + " the first, or to true")
              .formatted(header[0], header[1]));
    }
    return read;
  }

  /** Returns the columns, which are the bits of a codeword before puncturing. */
  public int bits() {
    return matrix.bits();
  }

  /** Returns the rows. */
  public int checks() {
    return matrix.checks().length;
  }

  /** Returns the ones. */
  public int edges() {
    return Arrays.stream(matrix.checks()).mapToInt(check -> check.length).sum();
  }

  /** Returns the number of independent checks; the other bits of a codeword carry information. */
  public int rank() {
    return bits() - solver.information.length;
  }

  /** Returns the most ones in a column. */
  public int maxColumnDegree() {
    return longest(SparseMatrix.transpose(matrix.checks(), bits()));
  }

  /** Returns the most ones in a row. */
  public int maxRowDegree() {
    return longest(matrix.checks());
  }

  private static int longest(int[][] lists) {
    return Arrays.stream(lists).mapToInt(list -> list.length).max().orElse(0);
  }

  /** Returns the size Z of a {@code .qc} file's blocks, and 1 for an alist. */
  public int lifting() {
    return matrix.lifting();
  }

  /** Returns the bits of a check, in rising order. */
  public int[] bitsOf(int check) {
    return matrix.checks()[check].clone();
  }

  /** Returns the bits that are not punctured, in rising order. */
  public int[] sentBits() {
    return matrix.sent().clone();
  }

  /** Returns the bits that carry information: the first ones, as far as the matrix allows. */
  public int[] informationBits() {
    return solver.information.clone();
  }

  /** Fills in the other bits of a word whose information bits are set, one bit in each byte. */
  public void complete(byte[] word) {
    solver.complete(word);
  }

  /** Returns what the user should know of how the file was read. */
  public List<String> notices() {
    return matrix.notices();
  }
}
