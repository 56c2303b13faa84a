package org.waveloom.scenario.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Numbers such as 0,3, as much of the world types them. Within braces and brackets YAML has split
 * them at the comma; they are put together again where nothing else can be meant.
 */
public final class DecimalCommas {
  private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d,])[1-9]\\d{0,2},\\d{3}(?!\\d)");
  private static final String NUMBER = "[-+−]?\\d++(?:,\\d++)?+(?:[eE][-+]?\\d++)?+ ?[\\p{L}%/]*+";
  private static final Pattern ITEM = Pattern.compile("\\s*+" + NUMBER + "\\s*+");
  private static final Pattern PAIR = Pattern.compile("\\s*+[-+−]?\\d++,\\d++ ?[\\p{L}%/]*+\\s*+");

  private DecimalCommas() {}

  /** Returns a number with a point for its comma, unless that may separate thousands. */
  public static Node withPoints(Node node) {
    return node instanceof Node.Scalar scalar && scalar.text().contains(",")
        ? new Node.Scalar(withPoints(scalar.text()), scalar.quoted(), scalar.place())
        : node;
  }

  static String withPoints(String text) {
    return THOUSANDS.matcher(text).find() ? text : BETWEEN_DIGITS.matcher(text).replaceAll(".");
  }

  /** Returns the complaint about a number such as 1,000, whose comma may mean two things. */
  public static Optional<String> grouped(Node node, String name) {
    return node instanceof Node.Scalar scalar && THOUSANDS.matcher(scalar.text()).find()
        ? Optional.of(
            "%s is %s, where the comma may be a decimal mark or separate thousands: write a point, or leave the comma out."
                .formatted(name, scalar.text()))
        : Optional.empty();
  }

  /** Returns the complaint about 2,5 in a place that takes one number or several. */
  public static Optional<String> listed(Node node, String name) {
    return node instanceof Node.Scalar scalar && PAIR.matcher(scalar.text()).matches()
        ? Optional.of(
            "%s is %s, which may be one number or two: write %s or [%s]."
                .formatted(
                    name,
                    scalar.text(),
                    scalar.text().replace(',', '.'),
                    scalar.text().replace(",", ", ")))
        : Optional.empty();
  }

  /** Returns the numbers of a list such as [0,5; 1,5], given the text between its brackets. */
  static Optional<List<String>> items(String written, Place place) {
    List<String> items = List.of(written.split(";", -1));
    if (items.size() > 1 && items.stream().allMatch(ITEM.asMatchPredicate())) {
      return Optional.of(items.stream().map(String::strip).map(DecimalCommas::withPoints).toList());
    }
    List<String> spaced = List.of(written.split(",\\s++", -1));
    if (spaced.size() > 1 && spaced.stream().allMatch(PAIR.asMatchPredicate())) {
      throw new ScenarioException(
          place,
          "these commas may be decimal marks or separate values: write decimal points, or put"
              + " semicolons between the values, or a blank behind every comma.");
    }
    return Optional.empty();
  }
}
