package org.waveloom.plot;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds SVG or HTML in which text stays text. Attributes are given as names and values in turn; a
 * {@code Double} is a length, and is written to a tenth of a pixel.
 */
public final class Markup {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> openTags = new ArrayDeque<>();

  /** Starts an element. */
  public Markup open(String tag, Object... attributes) {
    startTag(tag, attributes).append('>');
    openTags.push(tag);
    return this;
  }

  /** Ends the element that was started last. */
  public Markup close() {
    out.append("</").append(openTags.pop()).append('>');
    return this;
  }

  /** Adds an element that holds only text. */
  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Adds an element that has no content. */
  public Markup empty(String tag, Object... attributes) {
    startTag(tag, attributes).append("/>");
    return this;
  }

  /** Adds text. Characters that XML forbids are replaced. */
  public Markup text(String text) {
    int index = 0;
    while (index < text.length()) {
      int character = text.codePointAt(index);
      index += Character.charCount(character);
      switch (character) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(isLegal(character) ? character : REPLACEMENT_CHARACTER);
      }
    }
    return this;
  }

  /** Adds finished markup as it is. It must not be a user's text. */
  public Markup trusted(String markup) {
    out.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private StringBuilder startTag(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      if (attributes[i + 1] instanceof Double length) {
        Outline.appendLength(out, length);
      } else {
        text(attributes[i + 1].toString());
      }
      out.append('"');
    }
    return out;
  }

  private static boolean isLegal(int character) {
    if (character < ' ') {
      return character == '\n' || character == '\t' || character == '\r';
    }
    return character < Character.MIN_SURROGATE
        || (character > Character.MAX_SURROGATE && character != 0xFFFE && character != 0xFFFF);
  }
}
