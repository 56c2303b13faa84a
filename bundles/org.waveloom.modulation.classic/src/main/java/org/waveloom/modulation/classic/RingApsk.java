package org.waveloom.modulation.classic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * Rings that lie as far apart as the points on the outermost, after P. Sen, V. Ariyarathna and J.
 * M. Jornet. With X points on an outer ring of radius 1, that distance is d = 2 sin(pi / X), and
 * ring i has the radius 1 - i d. Point k of a ring of n lies at the angle 2 pi k / n.
 */
@Component
@Type("ring-apsk")
@Doc("Points on evenly spaced rings, most of them on the outer ones, for a low peak power.")
public final class RingApsk implements ModulationPlugin<RingApsk.Parameters> {
  private static final int MOST_POINTS = 4096;

  /** How labels are given to points. */
  public enum Labels {
    BINARY,
    OPTIMISED
  }

  /** The parameters of {@code ring-apsk}. */
  public record Parameters(
      @Doc("The number of points.")
          @Choices({"4", "8", "16", "32", "64", "128", "256", "512", "1024", "2048", "4096"})
          @Default("16")
          int order,
      @Doc("The number of rings; by default the most that the order allows.") @Min(1)
          Optional<Integer> rings,
      @Doc("The points on each ring from the outside, in place of order and rings.")
          @Min(1)
          @Max(MOST_POINTS)
          @Default("[]")
          List<Integer> sizes,
      @Doc("Whether ring sizes are rounded to even numbers, for symmetry about both axes.")
          @Default("false")
          boolean symmetric,
      @Doc("Labels that count ring by ring from the outside, or that binary switching optimised.")
          @Default("binary")
          Labels labels) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    Constellation counted = place(sizes(parameters, link));
    Constellation constellation =
        parameters.labels() == Labels.BINARY
            ? counted
            : link.once(parameters, () -> BinarySwitching.relabel(counted));
    return () -> constellation;
  }

  private static int[] sizes(Parameters parameters, Wiring link) {
    if (parameters.sizes().isEmpty()) {
      int order = parameters.order();
      int rings = parameters.rings().orElse(RingSizes.mostRings(order));
      return parameters.symmetric()
          ? RingSizes.even(order, rings)
          : RingSizes.nearest(order, rings);
    }
    for (String unused : List.of("order", "rings", "symmetric")) {
      link.refuseIfSet(unused, "sizes already gives every ring");
    }
    int order = parameters.sizes().stream().mapToInt(Integer::intValue).sum();
    if (order < 2 || order > MOST_POINTS || Integer.bitCount(order) != 1) {
      throw SetupException.at(
          "sizes",
          "the rings hold " + order + " points: make that a power of two from 2 to " + MOST_POINTS);
    }
    return parameters.sizes().stream().mapToInt(Integer::intValue).toArray();
  }

  private static Constellation place(int[] sizes) {
    double distance = 2 * StrictMath.sin(Math.PI / Math.max(sizes[0], 2));
    checkRadii(sizes, distance);
    double[] re = new double[Arrays.stream(sizes).sum()];
    double[] im = new double[re.length];
    int label = 0;
    for (int ring = 0; ring < sizes.length; ring++) {
      double radius = 1 - ring * distance;
      for (int point = 0; point < sizes[ring]; point++, label++) {
        re[label] = radius * StrictMath.cos(2 * Math.PI * point / sizes[ring]);
        im[label] = radius * StrictMath.sin(2 * Math.PI * point / sizes[ring]);
      }
    }
    return Constellation.of(re, im);
  }

  private static void checkRadii(int[] sizes, double distance) {
    if (1 - (sizes.length - 1) * distance < 1e-6) {
      throw SetupException.at(
          "sizes",
          "with "
              + sizes[0]
              + " points on the outer ring, the rings lie too far apart for "
              + sizes.length
              + " of them: list the outer ring first, give it more points, or use fewer rings");
    }
  }
}
