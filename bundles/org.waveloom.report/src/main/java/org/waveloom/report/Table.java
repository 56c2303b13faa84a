package org.waveloom.report;

import java.util.function.DoubleFunction;
import org.waveloom.api.metric.Quantity.Nature;
import org.waveloom.engine.result.Estimate;
import org.waveloom.plot.Markup;
import org.waveloom.plot.Pen;

/** A table in a page, written cell by cell. It scrolls sideways where it is too wide. */
final class Table {
  private final Markup html;
  private boolean inHead = true;

  /** Starts the table and its row of headings. */
  Table(Markup html) {
    this.html = html;
    html.open("div", "class", "table", "tabindex", 0).open("table").open("thead").open("tr");
  }

  /** Starts the next row. */
  Table row() {
    html.close();
    if (inHead) {
      html.close().open("tbody");
      inHead = false;
    }
    html.open("tr");
    return this;
  }

  Table text(String text) {
    html.element(cell(), text);
    return this;
  }

  /** Adds text in a class of the style sheet. */
  Table text(String text, String style) {
    html.element(cell(), text, "class", style);
    return this;
  }

  Table number(String text) {
    return text(text, "number");
  }

  /** Adds a number with a smaller line below it. */
  Table number(String text, String remark) {
    html.open(cell(), "class", "number").text(text).element("small", remark).close();
    return this;
  }

  /** Adds a name with its marker; in the headings it stands above numbers. */
  Table name(String name, Pen pen) {
    html.open(cell(), "class", inHead ? "number name" : "name");
    html.trusted(pen.swatch()).text(name).close();
    return this;
  }

  /** Adds an estimate above its interval. */
  Table estimate(Measure measure, Estimate estimate) {
    if (measure.is(Nature.ERROR_RATE) && !measure.paired() && estimate.value() == 0) {
      boolean bounded = Double.isFinite(estimate.high());
      return number(bounded ? "< " + Numerals.rate(estimate.high()) : "0", "no errors");
    }
    return estimate(
        estimate,
        measure.isProbability() ? Numerals::rate : value -> Numerals.within(value, estimate));
  }

  private Table estimate(Estimate estimate, DoubleFunction<String> format) {
    if (Double.isNaN(estimate.value())) {
      return missing();
    }
    String value = format.apply(estimate.value());
    if (Double.isInfinite(estimate.high() - estimate.low())) {
      return number(value, "no interval");
    }
    String low = format.apply(estimate.low());
    String high = format.apply(estimate.high());
    return low.equals(high) ? number(value) : number(value, low + " to " + high);
  }

  Table missing() {
    return text("–", "number muted");
  }

  void end() {
    html.close().close().close().close();
  }

  private String cell() {
    return inHead ? "th" : "td";
  }
}
