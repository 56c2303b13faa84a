package org.waveloom.scenario.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Words the remedy for a name that is not known. */
public final class Spelling {
  private Spelling() {}

  /** Returns a sentence that suggests the nearest known name, or else lists them all. */
  public static String remedy(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    String plain = name.toLowerCase(Locale.ROOT).replace('_', '-');
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(plain, candidate)))
        .filter(nearest -> distance(plain, nearest) <= Math.max(1, name.length() / 3))
        .map(nearest -> "Did you mean \"" + nearest + "\"?")
        .orElse("Choose from: " + String.join(", ", known) + ".");
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String from, String to) {
    if (Math.abs(from.length() - to.length()) > to.length()) {
      return from.length();
    }
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
