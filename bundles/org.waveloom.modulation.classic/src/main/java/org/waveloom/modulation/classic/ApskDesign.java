package org.waveloom.modulation.classic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.api.Constellation;

/**
 * One constellation of the table {@code dvb-apsk.txt}, which explains its own layout.
 *
 * @param layout the lines that place the labels, by their first word
 * @param rate the code rate as the standard writes it, or "any"
 * @param radii the rings' radii at that rate
 */
record ApskDesign(Map<String, List<String>> layout, String rate, List<Double> radii) {
  /** Lets 0.78 stand for 7/9; the standard's rates differ by 0.011 or more. */
  private static final double RATE_TOLERANCE = 0.004;

  /** Returns the designs of an order, the default first. */
  static List<ApskDesign> ofOrder(int order) {
    List<ApskDesign> designs = new ArrayList<>();
    for (String paragraph : table().replace("\n  ", " ").split("\n\n", -1)) {
      if (paragraph.startsWith("order " + order + "\n")) {
        Map<String, List<String>> layout = new HashMap<>();
        for (String line : paragraph.lines().toList()) {
          List<String> words = List.of(line.split(" ", -1));
          if (words.get(0).equals("rate")) {
            List<Double> radii = words.stream().skip(2).map(Double::valueOf).toList();
            designs.add(new ApskDesign(Map.copyOf(layout), words.get(1), radii));
          } else {
            layout.put(words.get(0), words.subList(1, words.size()));
          }
        }
      }
    }
    return designs;
  }

  private static String table() {
    try (InputStream in = requireNonNull(ApskDesign.class.getResourceAsStream("dvb-apsk.txt"))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Integer> rings() {
    return integers("rings");
  }

  boolean servesAnyRate() {
    return rate.equals("any");
  }

  boolean isFor(double codeRate) {
    if (servesAnyRate()) {
      return false;
    }
    int[] fraction = pair(rate, "/");
    return Math.abs((double) fraction[0] / fraction[1] - codeRate) < RATE_TOLERANCE;
  }

  Constellation constellation() {
    int order = integers("order").get(0);
    List<Integer> mirror = layout.containsKey("mirror") ? integers("mirror") : List.of(0, 0);
    int negatesRe = mirror.get(0);
    int negatesIm = mirror.get(1);
    double[] re = new double[order];
    double[] im = new double[order];
    int listed = 0;
    for (int label = 0; label < order; label++) {
      int original = label & ~(negatesRe | negatesIm);
      double[] point =
          original == label ? point(listed++) : new double[] {re[original], im[original]};
      re[label] = (label & negatesRe) == 0 ? point[0] : -point[0];
      im[label] = (label & negatesIm) == 0 ? point[1] : -point[1];
    }
    return Constellation.of(re, im);
  }

  private double[] point(int index) {
    List<String> polar = words("polar");
    if (polar.isEmpty()) {
      return Arrays.stream(pair(words("grid").get(index), ":")).asDoubleStream().toArray();
    }
    int[] ringAndAngle = pair(polar.get(index + 1), ":");
    double radius = radii.get(ringAndAngle[0]);
    double angle = Math.PI * ringAndAngle[1] / Integer.parseInt(polar.get(0));
    return new double[] {radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)};
  }

  private List<String> words(String key) {
    return layout.getOrDefault(key, List.of());
  }

  private List<Integer> integers(String key) {
    return words(key).stream().map(Integer::valueOf).toList();
  }

  private static int[] pair(String text, String separator) {
    return Arrays.stream(text.split(separator, 2)).mapToInt(Integer::parseInt).toArray();
  }
}
