package org.waveloom.io;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/**
 * A cursor over a text of whole numbers, which keeps none of them. Titles above the numbers, blank
 * lines and comments are passed over, and so are a spreadsheet's separators and quotes.
 */
final class WholeNumbers {
  private static final String SEPARATORS = ",;|\"'[]\u200B\uFEFF";
  private static final int LONGEST_WORD = 32;
  private static final int PLAIN_DIGITS = 9;
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");

  private final Path file;
  private final String text;
  private int at;

  /** Where the last word that was read begins. */
  private int last;

  WholeNumbers(Path file) {
    this.file = file;
    text = TextFile.read(file).replace('\u2212', '-').replace('\u2013', '-');
    while (hasNext() && isTitle()) {
      at = endOfLine();
    }
  }

  /** A title has a word that does not even begin like a number. */
  private boolean isTitle() {
    int start = at;
    boolean title = false;
    while (!title && lineHasNext()) {
      int end = endOfWord();
      char first = text.charAt(at);
      boolean signed = (first == '-' || first == '+') && end > at + 1;
      title = !isDigit(text.charAt(signed ? at + 1 : at)) || isDate(end);
      at = end;
    }
    at = start;
    return title;
  }

  private boolean isDate(int end) {
    int marks = 0;
    for (int i = at + 1; i < end; i++) {
      marks += "-/.:".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
    }
    return marks > 1;
  }

  /** Returns a mistake in the line of the last number. */
  SetupException mistake(String message) {
    long line = 1 + IntStream.range(0, last).filter(i -> text.charAt(i) == '\n').count();
    return SetupException.in(file, line, message);
  }

  boolean hasNext() {
    while (!lineHasNext() && at < text.length()) {
      at++;
    }
    return at < text.length();
  }

  private boolean lineHasNext() {
    while (at < text.length() && text.charAt(at) != '\n' && isSeparator(text.charAt(at))) {
      at++;
    }
    if (at < text.length() && isComment(text.charAt(at))) {
      at = endOfLine();
    }
    return at < text.length() && text.charAt(at) != '\n';
  }

  /** Returns the numbers in the rest of this line, or else in the next one that has any. */
  int[] line() {
    IntStream.Builder numbers = IntStream.builder().add(next());
    for (int count = 1; lineHasNext(); count++) {
      if (count == SparseMatrix.MAX_SIDE) {
        throw mistake("the line has more than " + count + " numbers: is this the right file?");
      }
      numbers.add(next());
    }
    return numbers.build().toArray();
  }

  /** Passes over zeros, and tells whether another number follows. */
  boolean skipZeros() {
    while (hasNext()) {
      int start = at;
      if (next() != 0) {
        at = start;
        return true;
      }
    }
    return false;
  }

  int next() {
    if (!hasNext()) {
      throw mistake("the file ends before its matrix does: is it complete?");
    }
    last = at;
    at = endOfWord();
    int digits = text.charAt(last) == '-' ? last + 1 : last;
    boolean plain = at > digits && at - digits <= PLAIN_DIGITS;
    for (int i = digits; plain && i < at; i++) {
      plain = isDigit(text.charAt(i));
    }
    return plain ? Integer.parseInt(text, last, at, 10) : decimal();
  }

  /** MATLAB and NumPy save a 3 as 3.0000000e+00. */
  private int decimal() {
    String word = text.substring(last, Math.min(at, last + LONGEST_WORD));
    if (word.length() < LONGEST_WORD && DECIMAL.matcher(word).matches()) {
      double value = Double.parseDouble(word);
      if (value == (int) value) {
        return (int) value;
      }
    }
    throw mistake(
        "\"" + word + "\" is no whole number of up to nine digits: begin a comment with #");
  }

  private int endOfWord() {
    int end = at + 1;
    while (end < text.length() && !isSeparator(text.charAt(end)) && text.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isSeparator(char character) {
    return character <= ' '
        || (!isDigit(character)
            && (Character.isSpaceChar(character) || SEPARATORS.indexOf(character) >= 0));
  }

  private static boolean isComment(char character) {
    return character == '#' || character == '%' || character == '/';
  }
}
