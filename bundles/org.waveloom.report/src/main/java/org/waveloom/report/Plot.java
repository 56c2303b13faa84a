package org.waveloom.report;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A chart in the report.
 *
 * @param subject what it shows, in any words
 */
record Plot(String subject, String svg) {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST_NAME = 60;

  /** Returns the name under which it is saved: letters, digits and hyphens only. */
  String fileName(String scenario) {
    String words = UNSAFE.matcher(scenario + " " + subject).replaceAll(" ").strip();
    int length = Math.min(LONGEST_NAME, words.codePointCount(0, words.length()));
    String name = words.substring(0, words.offsetByCodePoints(0, length)).strip();
    return (name.isEmpty() ? "plot" : name.toLowerCase(Locale.ROOT).replace(' ', '-')) + ".svg";
  }
}
