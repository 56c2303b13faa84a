package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One field of a table, and the number that it spells, if any.
 *
 * @param text the field as written
 * @param re the real part, or NaN for a field that is no number
 * @param im the imaginary part
 * @param complex whether an imaginary part is written, even a zero one
 * @param unit the unit behind the number; may be empty
 */
record Cell(String text, double re, double im, boolean complex, String unit) {
  static final Cell EMPTY = word("");
  static final String UNSIGNED = "(?:\\d++[.,]\\d++|\\d++\\.?+|\\.\\d++)(?:[ed][-+]?+\\d++)?+";
  static final String UNIT = "(?:[kmg]?hz|db[a-z]*+(?:/hz)?)";

  private static final int LONGEST_NUMBER = 200;
  private static final Pattern REAL =
      Pattern.compile("([-+]?" + UNSIGNED + ") ?(" + UNIT + "?)", CASE_INSENSITIVE);
  private static final Pattern COMPLEX =
      Pattern.compile(
          "\\(?(?:([-+]?" + UNSIGNED + ")(?=[-+]))?([-+]?" + UNSIGNED + ")\\*?[ij]\\)?",
          CASE_INSENSITIVE);
  private static final Pattern MISSING =
      Pattern.compile("[-+]?(nan|inf|infinity|∞)|n/?a|null|none|\\?|-|#.*", CASE_INSENSITIVE);
  private static final Pattern DAMAGED =
      Pattern.compile(
          "(\\p{L}+\\.? )?[~<>≈(]?[-+]?\\.?\\d[\\d.,' ]*(e[-+]?\\d*)?[-)%*?\\p{L}]?",
          CASE_INSENSITIVE);

  /** Reads a real number with an optional unit, or a complex one as MATLAB or Python prints it. */
  static Cell of(String field) {
    String text = field.strip();
    if (text.length() > LONGEST_NUMBER) {
      return word(text);
    }
    Matcher real = REAL.matcher(text);
    if (real.matches()) {
      return new Cell(text, value(real.group(1)), 0, false, real.group(2));
    }
    Matcher complex = COMPLEX.matcher(text);
    if (complex.matches()) {
      double re = complex.group(1) == null ? 0 : value(complex.group(1));
      return new Cell(text, re, value(complex.group(2)), true, "");
    }
    return word(text);
  }

  private static Cell word(String text) {
    return new Cell(text, Double.NaN, 0, false, "");
  }

  private static double value(String digits) {
    return Double.parseDouble(digits.replace(',', '.').replace('d', 'e').replace('D', 'e'));
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  /** Tells whether this stands where a number was lost, as NaN or a spreadsheet's error does. */
  boolean isMissingValue() {
    return MISSING.matcher(text).matches();
  }

  /** Tells whether this was probably meant as a number, so that it must not pass for a title. */
  boolean resemblesNumber() {
    return !Double.isNaN(re)
        || isMissingValue()
        || (text.length() <= LONGEST_NUMBER && DAMAGED.matcher(text).matches());
  }

  /** Returns the text in quotes, short enough for a message. */
  String quoted() {
    return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
  }
}
