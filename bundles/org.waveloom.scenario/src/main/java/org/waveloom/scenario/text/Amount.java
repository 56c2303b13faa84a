package org.waveloom.scenario.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with a unit, such as {@code 120 GHz}, {@code -45 dB}, {@code 80 %} or {@code 3/4}.
 *
 * @param value the number, in the unit without its prefix
 * @param unit that unit; empty for a bare number
 */
public record Amount(BigDecimal value, String unit) {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?";
  private static final Pattern FORM =
      Pattern.compile("(" + NUMBER + ")(?:\\s*/\\s*(" + NUMBER + "))?\\s*([\\p{L}%°/].*)?");
  private static final Pattern PREFIXED =
      Pattern.compile("(.?)(hz|bd|baud|s|m|w)", Pattern.CASE_INSENSITIVE);
  private static final Map<String, String> BASE_UNITS =
      Map.of("hz", "Hz", "bd", "Bd", "baud", "Bd", "s", "s", "m", "m", "w", "W");
  private static final Map<String, Integer> SMALL_PREFIXES =
      Map.of("", 0, "k", 3, "m", -3, "u", -6, "µ", -6, "μ", -6, "n", -9, "p", -12, "f", -15);
  private static final Map<String, Integer> LARGE_PREFIXES =
      Map.of("", 0, "k", 3, "m", 6, "g", 9, "t", 12);
  private static final MathContext PRINTED = new MathContext(12);

  /** Reads an amount, if the text is one. */
  public static Optional<Amount> parse(String text) {
    if (text.length() > 200) {
      return Optional.empty();
    }
    Matcher form =
        FORM.matcher(text.replaceAll("[\u2010-\u2014−]", "-").replaceAll("\\h", " ").strip());
    if (!form.matches()) {
      return Optional.empty();
    }
    BigDecimal value = new BigDecimal(form.group(1));
    if (form.group(2) != null) {
      BigDecimal divisor = new BigDecimal(form.group(2));
      if (divisor.signum() == 0) {
        return Optional.empty();
      }
      value = value.divide(divisor, MathContext.DECIMAL128);
    }
    return Optional.of(unprefixed(value, form.group(3) == null ? "" : form.group(3)))
        .filter(amount -> Double.isFinite(amount.number()));
  }

  /** Reads a node as an amount, if it is one. */
  public static Optional<Amount> parse(Node node) {
    return node instanceof Node.Scalar scalar ? parse(scalar.text()) : Optional.empty();
  }

  private static Amount unprefixed(BigDecimal value, String unit) {
    if (unit.equalsIgnoreCase("deg") || unit.equals("°")) {
      return new Amount(value.multiply(new BigDecimal(Math.PI / 180), PRINTED), "rad");
    }
    Matcher parts = PREFIXED.matcher(unit);
    if (!parts.matches()) {
      return new Amount(value, unit.replace("²", "^2"));
    }
    String base = BASE_UNITS.getOrDefault(parts.group(2).toLowerCase(Locale.ROOT), unit);
    // Frequencies are typed in any case, so "mhz" is mega; only "mHz" is milli.
    boolean large = (base.equals("Hz") || base.equals("Bd")) && !unit.equals("mHz");
    Integer exponent =
        large
            ? LARGE_PREFIXES.get(parts.group(1).toLowerCase(Locale.ROOT))
            // MW is not mW, but no other small prefix has a large twin that a link could mean.
            : SMALL_PREFIXES.get(
                parts.group(1).equals("M") ? "M" : parts.group(1).toLowerCase(Locale.ROOT));
    return exponent == null
        ? new Amount(value, unit)
        : new Amount(value.scaleByPowerOfTen(exponent), base);
  }

  /** Returns the number. */
  public double number() {
    return value.doubleValue();
  }

  /**
   * Returns the number in a declared unit, in which a bare number is, unless it is another kind.
   */
  public OptionalDouble in(String declared) {
    if (unit.isEmpty()) {
      return OptionalDouble.of(number());
    }
    if (unit.equals("%") && declared.isEmpty()) {
      return OptionalDouble.of(value.movePointLeft(2).doubleValue());
    }
    Amount one = unprefixed(BigDecimal.ONE, declared);
    return unit.equalsIgnoreCase(one.unit)
        ? OptionalDouble.of(value.divide(one.value, MathContext.DECIMAL128).doubleValue())
        : OptionalDouble.empty();
  }

  /** Returns the number with its unit, under the prefix that suits it. */
  public String shown() {
    int thousands = 0;
    if (unit.equals("Hz") || unit.equals("Bd")) {
      thousands = value.signum() == 0 ? 0 : (value.precision() - value.scale() - 1) / 3;
      thousands = Math.max(0, Math.min(4, thousands));
    }
    String prefix = " kMGT".substring(thousands, thousands + 1).strip();
    return (print(value.scaleByPowerOfTen(-3 * thousands).doubleValue()) + " " + prefix + unit)
        .strip();
  }

  /** Prints a finite number to twelve digits, the same on every JDK and in every locale. */
  public static String print(double number) {
    BigDecimal rounded = new BigDecimal(number, PRINTED).stripTrailingZeros();
    return Math.abs(number) < 1e15 && rounded.scale() < 16
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
