package org.waveloom.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.waveloom.engine.result.ResultViews.View;
import org.waveloom.plot.Markup;
import org.waveloom.plot.Pen;

/** The frame of the report: one file with its style and script, and sections with links to them. */
final class Page {
  /** The page loads nothing, whatever text it holds. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

  private final String name;
  private final Predicate<String> wanted;
  private final Map<String, String> charts = new LinkedHashMap<>();
  private final Markup header = new Markup();
  private final Markup body = new Markup();
  private final List<String> sections = new ArrayList<>();

  /** Starts a page that leaves out, and does not draw, the sections whose ids are not wanted. */
  Page(String name, Predicate<String> wanted) {
    this.name = name;
    this.wanted = wanted;
  }

  /** Returns what stands above the links to the sections. */
  Markup header() {
    return header;
  }

  Markup body() {
    return body;
  }

  void section(String title, String explanation, Runnable content) {
    if (!wanted.test(id(title))) {
      return;
    }
    sections.add(title);
    body.open("section", "id", id(title)).element("h2", title);
    if (!explanation.isEmpty()) {
      remark(explanation);
    }
    content.run();
    body.close();
  }

  void remark(String text) {
    body.element("p", text, "class", "muted");
  }

  /** Adds content that the reader unfolds. */
  void folded(String summary, Runnable content) {
    body.open("details").element("summary", summary);
    content.run();
    body.close();
  }

  /** Adds charts side by side, in a class of the style sheet. */
  void plots(List<Plot> plots, String style) {
    if (plots.isEmpty()) {
      return;
    }
    body.open("div", "class", "plots " + style);
    for (Plot plot : plots) {
      charts.put(freeName(plot.fileName(name)), plot.svg());
      body.open("figure").trusted(plot.svg());
      body.element("button", "Save as SVG", "data-file", plot.fileName(name), "hidden", "");
      body.close().trusted("\n");
    }
    body.close();
  }

  private String freeName(String file) {
    String free = file;
    for (int copy = 2; charts.containsKey(free); copy++) {
      free = file.replace(".svg", "-" + copy + ".svg");
    }
    return free;
  }

  /** Returns the sections alone, to stand in another page. */
  View view() {
    return new View(body.toString(), charts);
  }

  String html() throws IOException {
    Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
    html.open("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.empty("link", "rel", "icon", "href", "data:,");
    html.element("title", name + " · Waveloom").open("style").trusted(resource("report.css"));
    html.trusted("@media screen and (prefers-color-scheme: dark){" + Pen.darkStyle() + "}");
    html.close().close().open("body").open("header").trusted(header.toString()).close().open("nav");
    sections.forEach(title -> html.element("a", title, "href", "#" + id(title)));
    html.close().open("main").trusted(body.toString()).close();
    html.open("script").trusted(resource("report.js")).close();
    return html.close().close() + "\n";
  }

  private static String id(String title) {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private static String resource(String file) throws IOException {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(file), file)) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
