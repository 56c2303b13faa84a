package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One field of a table, and the number that it spells, if any.
 *
 * @param text the field as written; empty for a number from a binary file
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
          "\\(?(?:([-+]?"
              + UNSIGNED
              + ")(?:\\+(?=-)|(?=[-+])))?([-+]?"
              + UNSIGNED
              + ")\\*?(?:im|[ij])\\)?",
          CASE_INSENSITIVE);

  /** The imaginary unit comes first in 1+j2, and stands alone in 1-i. */
  private static final Pattern UNIT_FIRST =
      Pattern.compile(
          "\\(?([-+]?" + UNSIGNED + ")([-+])1?[ij](?:\\*?(" + UNSIGNED + "))?\\)?",
          CASE_INSENSITIVE);

  private static final Pattern MISSING =
      Pattern.compile("[-+]?(nan|inf|infinity|∞)|n/?a|null|none|\\?|-|#.*", CASE_INSENSITIVE);
  private static final Pattern DAMAGED =
      Pattern.compile(
          "(\\p{L}+\\.? )?[~<>≈(]?[-+]?\\.?\\d[\\d.,' ]*(e[-+]?\\d*)?[-)%*?\\p{L}]?",
          CASE_INSENSITIVE);

  private static final Pattern MISSPELT =
      Pattern.compile("[~<>≈]?-?\\d++[.,]\\d++-?|\\d++-|\\(-?(\\d{2,}+|\\d++[.,]\\d++)\\)");

  /** Reads a real number with an optional unit, or a complex one as MATLAB or Python prints it. */
  static Cell of(String field) {
    String text = field.strip();
    if (text.length() > LONGEST_NUMBER) {
      return word(text);
    }
    if (isPlainDecimal(text)) {
      return new Cell(text, Double.parseDouble(text), 0, false, "");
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
    Matcher first = UNIT_FIRST.matcher(text);
    if (first.matches()) {
      double im = value(first.group(2) + Objects.requireNonNullElse(first.group(3), "1"));
      return new Cell(text, value(first.group(1)), im, true, "");
    }
    return word(text);
  }

  /** Most fields are such as -12.5, and patterns would take most of the time to read them. */
  private static boolean isPlainDecimal(String text) {
    int digits = 0;
    int points = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '.') {
        points++;
      } else if (character >= '0' && character <= '9') {
        digits++;
      } else {
        return false;
      }
    }
    return digits > 0 && points < 2;
  }

  static Cell word(String text) {
    return new Cell(text, Double.NaN, 0, false, "");
  }

  private static double value(String digits) {
    return Double.parseDouble(digits.replace(',', '.').replace('d', 'e').replace('D', 'e'));
  }

  Cell times(double factor) {
    return new Cell(text, factor * re, factor * im, complex, unit);
  }

  boolean isEmpty() {
    return text.isEmpty() && Double.isNaN(re);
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
        || Grouping.isGrouped(this)
        || (text.length() <= LONGEST_NUMBER && DAMAGED.matcher(text).matches());
  }

  /** Tells whether this is a number that a title would hardly be, such as (0.5) or 0.5-. */
  boolean isMisspeltNumber() {
    return !isNumber() && MISSPELT.matcher(text).matches();
  }

  /** Returns the text in quotes, short enough for a message. */
  String quoted() {
    return '"'
        + (text.length() > 40
            ? text.substring(0, 40) + "..."
            : text.isEmpty() && isNumber() ? Double.toString(re) : text)
        + '"';
  }
}
