package org.waveloom.metric;

import java.util.Arrays;
import java.util.Optional;
import org.waveloom.api.Constellation;

/**
 * The geometry of ring APSK, and its error rate after P. Sen, V. Ariyarathna and J. M. Jornet, "An
 * optimized M-ary amplitude phase shift keying scheme for ultrabroadband terahertz communication",
 * equations 7 to 11.
 *
 * @param order M, all points
 * @param count R, the rings
 * @param outerPoints X, the points on the outermost ring
 * @param innerPoints Z, the points on the innermost
 * @param distance d, between rings and between the points on the outermost
 * @param innerRadius r, that of the innermost
 */
record Rings(
    int order, int count, int outerPoints, int innerPoints, double distance, double innerRadius) {
  private static final double SAME = 1e-4;

  /** Returns none unless equally likely points lie on two or more rings, one chord apart. */
  static Optional<Rings> of(Constellation points) {
    double[] radii = new double[points.order()];
    Arrays.setAll(radii, label -> StrictMath.hypot(points.re()[label], points.im()[label]));
    Arrays.sort(radii);
    double inner = radii[0];
    double outer = radii[radii.length - 1];
    int outerPoints = pointsAt(outer, radii);
    double distance = 2 * outer * StrictMath.sin(Math.PI / outerPoints);
    boolean spaced =
        Arrays.stream(radii)
            .allMatch(radius -> Math.abs(Math.IEEEremainder(outer - radius, distance)) < SAME);
    if (!points.isUniform() || !spaced || outerPoints < 2 || outerPoints == radii.length) {
      return Optional.empty();
    }
    int count = (int) Math.round((outer - inner) / distance) + 1;
    return Optional.of(
        new Rings(radii.length, count, outerPoints, pointsAt(inner, radii), distance, inner));
  }

  private static int pointsAt(double radius, double[] radii) {
    return (int) Arrays.stream(radii).filter(other -> Math.abs(other - radius) < SAME).count();
  }

  /** Returns 2 P + ((M - X) P + Z Q(2 r / s)) / (R X), with P = Q(d / s) and s^2 = 2 N0. */
  double symbolErrorRate(double noiseVariance) {
    double neighbour = Confusion.beyond(distance / 2, noiseVariance);
    double opposite = Confusion.beyond(innerRadius, noiseVariance);
    double betweenRings =
        ((order - outerPoints) * neighbour + innerPoints * opposite) / (count * outerPoints);
    return Math.min(2 * neighbour + betweenRings, 1 - 1.0 / order);
  }
}
