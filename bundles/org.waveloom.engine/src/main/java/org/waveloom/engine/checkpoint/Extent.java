package org.waveloom.engine.checkpoint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How much a run was asked for. A resumed run may ask for more, but not for less: its results would
 * drop counts, or hold more than a fresh run's.
 *
 * @param variants their names
 * @param points their keys
 * @param errors the limit of the stop rule; the greatest long if there is none
 * @param frames likewise
 */
public record Extent(List<String> variants, List<String> points, long errors, long frames) {
  static Extent read(Decoder in) {
    return new Extent(in.list(Decoder::text), in.list(Decoder::text), in.whole(), in.whole());
  }

  void write(Encoder out) {
    out.list(variants, Encoder::text).list(points, Encoder::text).whole(errors).whole(frames);
  }

  /** Returns a phrase for each way in which this is less than an earlier one. */
  List<String> cutsSince(Extent earlier) {
    List<String> cuts = new ArrayList<>();
    gone("the variant", earlier.variants, variants, cuts);
    gone("the point", earlier.points, points, cuts);
    lowered("stop.errors", earlier.errors, errors, cuts);
    lowered("stop.frames", earlier.frames, frames, cuts);
    return cuts;
  }

  private static void gone(String what, List<String> before, List<String> now, List<String> cuts) {
    Set<String> kept = new HashSet<>(now);
    List<String> gone = before.stream().filter(name -> !kept.contains(name)).toList();
    if (!gone.isEmpty()) {
      String more = gone.size() > 1 ? ", with " + (gone.size() - 1) + " more" : "";
      cuts.add("%s \"%s\" is gone%s".formatted(what, gone.get(0), more));
    }
  }

  private static void lowered(String path, long before, long now, List<String> cuts) {
    if (now < before) {
      String was = before == Long.MAX_VALUE ? "not set" : Long.toString(before);
      cuts.add("%s was %s, and is now lower, at %d".formatted(path, was, now));
    }
  }
}
