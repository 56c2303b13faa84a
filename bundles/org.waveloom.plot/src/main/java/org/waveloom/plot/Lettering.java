package org.waveloom.plot;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a width. The reader's font is not known, so widths are generous estimates. */
final class Lettering {
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  private Lettering() {}

  static double width(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += ems(text.charAt(i));
    }
    return ems * size;
  }

  /** Breaks text into lines, at spaces where it can; what does not fit ends in an ellipsis. */
  static List<String> wrap(String text, double size, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int fitting = fitting(rest, width / size);
      if (fitting == rest.length()) {
        lines.add(rest);
        break;
      } else if (lines.size() == mostLines - 1) {
        lines.add(rest.substring(0, fitting(rest, width / size - 1)) + "…");
        break;
      }
      int space = rest.lastIndexOf(' ', fitting);
      int end = space > fitting / 2 ? space : fitting;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** Returns the length of the longest start that fits, which is at least one character. */
  private static int fitting(String text, double room) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      used += ems(text.charAt(end));
      if (used > room + 1e-9 && end > 0) {
        break;
      }
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static double ems(char character) {
    if ("iljtfrI.,:;!|'()[]/- ".indexOf(character) >= 0) {
      return 0.35;
    } else if ("mwMW@%".indexOf(character) >= 0 || character >= FIRST_WIDE_CHARACTER) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.72 : 0.59;
  }
}
