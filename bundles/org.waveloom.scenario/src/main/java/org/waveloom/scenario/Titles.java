package org.waveloom.scenario;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.scenario.text.Spelling;

/**
 * Blanks what surrounds a scenario that was pasted from a document, and keeps its lines' numbers.
 */
final class Titles {
  private static final Pattern FENCE = Pattern.compile("(?m)^```[\\w ]*+$");
  private static final Pattern HEAD_LINE =
      Pattern.compile("\\G(?:[ \\t]*+(?:#.*+)?|(\\p{L}++)[^:=\\n]*+|={3,}+|-{4,}+)\\n");

  private Titles() {}

  /** A title has no colon. A line that begins like a key has lost its colon, and is no title. */
  static String removedFrom(String text) {
    String bare = FENCE.matcher(text).replaceAll("");
    Matcher line = HEAD_LINE.matcher(bare);
    int lines = 0;
    int end = 0;
    while (line.find() && (line.group(1) == null || !isKey(line.group(1)))) {
      lines++;
      end = line.end();
    }
    return "\n".repeat(lines) + bare.substring(end);
  }

  private static boolean isKey(String word) {
    return Spelling.remedy(word, Sections.TOP.names()).endsWith("?");
  }
}
