package org.waveloom.plot;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG as a strict XML parser reads it. */
record Drawing(Document document) {
  private static final Pattern ABSOLUTE = Pattern.compile("[ML](-?[\\d.]+) (-?[\\d.]+)");

  record Place(double x, double y) {}

  static Drawing of(String svg) {
    try {
      InputSource source = new InputSource(new StringReader(svg));
      return new Drawing(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(svg, e);
    }
  }

  static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  List<Element> elements(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  /** Returns the points of the first path that has an attribute's value. */
  List<Place> path(String attribute, String value) {
    Element path =
        elements("path").stream()
            .filter(each -> each.getAttribute(attribute).equals(value))
            .findFirst()
            .orElseThrow();
    return ABSOLUTE
        .matcher(path.getAttribute("d"))
        .results()
        .map(at -> new Place(Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
        .toList();
  }

  /** Returns the points of the first solid curve. */
  List<Place> line() {
    return path("stroke-dasharray", "none");
  }
}
