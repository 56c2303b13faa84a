package org.waveloom.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.waveloom.plot.Curve;
import org.waveloom.plot.Curve.Kind;
import org.waveloom.plot.Pen;

/** The curves of several variants in one chart. Those that coincide are drawn once. */
final class Overlay {
  private static final class Shared {
    private Curve curve;
    private final Set<String> owners = new LinkedHashSet<>();

    Shared(Curve curve) {
      this.curve = curve;
    }
  }

  private final List<Shared> distinct = new ArrayList<>();
  private final Set<String> everyone = new LinkedHashSet<>();

  /** Adds a curve, whose name tells it from the owner's other curves. */
  void add(String owner, Curve curve) {
    everyone.add(owner);
    Shared shared =
        distinct.stream().filter(each -> coincide(each.curve, curve)).findFirst().orElse(null);
    if (shared == null) {
      shared = new Shared(curve);
      distinct.add(shared);
    } else if (curve.x().length > shared.curve.x().length) {
      shared.curve = restyled(curve, curve.name(), shared.curve.pen());
    }
    shared.owners.add(owner);
  }

  /** Returns the curves, named after their owners, guides last. A guide that all share is grey. */
  List<Curve> curves() {
    List<Curve> curves = new ArrayList<>();
    for (Shared shared : distinct) {
      Curve curve = shared.curve;
      boolean common = shared.owners.size() == everyone.size();
      if (common && curve.kind() != Kind.LINE) {
        int pattern = curve.kind() == Kind.THEORY ? curve.pen().pattern() : 0;
        curves.add(restyled(curve, curve.name(), new Pen(Pen.NEUTRAL.colour(), pattern)));
      } else {
        String owners = String.join(", ", shared.owners);
        String separator = owners.isEmpty() || curve.name().isEmpty() ? "" : ": ";
        curves.add(restyled(curve, owners + separator + curve.name(), curve.pen()));
      }
    }
    curves.sort(Comparator.comparing(Curve::kind));
    return curves;
  }

  /**
   * A theory is computed only as far as its variant has run, so one may be the start of another.
   */
  private static boolean coincide(Curve one, Curve other) {
    int length = Math.min(one.x().length, other.x().length);
    if (one.kind() != other.kind() || !one.name().equals(other.name())) {
      return false;
    } else if (one.kind() == Kind.THEORY) {
      return Arrays.equals(one.x(), 0, length, other.x(), 0, length)
          && agree(one.y(), other.y(), length);
    }
    return Arrays.equals(one.x(), other.x()) && Arrays.equals(one.y(), other.y());
  }

  /** The means of one number over different counts of frames differ by rounding. */
  private static boolean agree(double[] one, double[] other, int length) {
    for (int i = 0; i < length; i++) {
      if (Math.abs(one[i] - other[i]) > 1e-6 * Math.abs(one[i])) {
        return false;
      }
    }
    return true;
  }

  private static Curve restyled(Curve curve, String name, Pen pen) {
    return Curve.of(name, pen, curve.kind(), curve.x(), curve.y());
  }
}
