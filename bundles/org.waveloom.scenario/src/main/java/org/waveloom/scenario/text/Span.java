package org.waveloom.scenario.text;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A range such as {@code 6..18}, {@code 9..12 step 0.5} or {@code 50..600 kHz}. A bare number in it
 * has the unit of the upper end.
 */
public record Span(Amount from, Amount to, Optional<Amount> step) {
  private static final Pattern FORM =
      Pattern.compile("(.+?)\\.\\.(.+?)(?:\\s+step\\s+(.+))?", CASE_INSENSITIVE);
  private static final int LONGEST = 600;
  private static final Pattern UNIT = Pattern.compile("[\\d.]\\h*([\\p{L}%°][\\p{L}/]*)\\h*$");

  /** Tells whether a node is meant as a range, well-formed or not. */
  public static boolean isWritten(Node node) {
    return node instanceof Node.Scalar scalar
        && scalar.text().length() <= LONGEST
        && scalar.text().matches(".*\\d[\\p{L}% ]*\\.\\..*");
  }

  /** Reads a range, if the node is one whose units agree. */
  public static Optional<Span> parse(Node node) {
    Matcher form =
        FORM.matcher(
            node instanceof Node.Scalar scalar && scalar.text().length() <= LONGEST
                ? DecimalCommas.withPoints(scalar.text())
                : "");
    if (!form.matches()) {
      return Optional.empty();
    }
    Matcher written = UNIT.matcher(form.group(2));
    String unit = written.find() ? written.group(1) : "";
    Optional<Amount> from = withUnit(form.group(1), unit);
    Optional<Amount> to = Amount.parse(form.group(2));
    Optional<Amount> step = Optional.ofNullable(form.group(3)).flatMap(s -> withUnit(s, unit));
    if (from.isEmpty() || to.isEmpty() || step.isPresent() != (form.group(3) != null)) {
      return Optional.empty();
    }
    String common = to.get().unit();
    boolean agree =
        from.get().unit().equalsIgnoreCase(common)
            && step.map(amount -> common.isEmpty() || amount.unit().equalsIgnoreCase(common))
                .orElse(true);
    return agree ? Optional.of(new Span(from.get(), to.get(), step)) : Optional.empty();
  }

  private static Optional<Amount> withUnit(String text, String unit) {
    return Amount.parse(text)
        .flatMap(a -> a.unit().isEmpty() ? Amount.parse(text + " " + unit) : Optional.of(a));
  }

  /** Returns how many values it holds, with both ends; 0 if the step leads away from the end. */
  public long count() {
    if (stride().signum() == 0) {
      return 0;
    }
    BigDecimal strides =
        to.value().subtract(from.value()).divide(stride(), 9, RoundingMode.HALF_UP);
    return strides.signum() < 0 ? 0 : (long) Math.min(strides.doubleValue() + 1, 1e18);
  }

  /** Returns its values, a step apart; without a step, one unit apart. */
  public List<Amount> values() {
    return IntStream.range(0, Math.toIntExact(count()))
        .mapToObj(i -> from.value().add(stride().multiply(BigDecimal.valueOf(i))))
        .map(value -> new Amount(value, to.unit()))
        .toList();
  }

  private BigDecimal stride() {
    return step.map(Amount::value).orElse(BigDecimal.ONE);
  }
}
