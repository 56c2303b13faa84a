package org.waveloom.shaping.fir;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.chain.ShapingPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.io.TapFile;

/**
 * A user's pulse g, scaled to unit energy: x[i] = sum of s[n] g[i - M n] at oversampling M. The
 * receiver filters with g reversed in time, and samples where the overall pulse peaks.
 */
@Component
@Type("fir")
@Doc("A pulse given by its real taps, with its matched filter.")
public final class Fir implements ShapingPlugin<Fir.Parameters> {
  /** The parameters of {@code fir}. The oversampling has no default, since taps do not tell it. */
  public record Parameters(
      @Doc("A file of real taps, at any scale.") Optional<Path> path,
      @Doc("The file's column that holds the taps, counted from 1, where it has several.") @Min(1)
          Optional<Integer> column,
      @Doc("The taps themselves, in place of a file.") @Default("[]") List<Double> taps,
      @Doc("The samples in a symbol that the taps were designed for.")
          @Min(1)
          @Max(Taps.MOST_OVERSAMPLING)
          int oversampling) {}

  @Override
  public Shaping create(Parameters parameters, Wiring link) {
    double[] taps;
    if (parameters.path().isPresent()) {
      link.refuseIfSet("taps", "give either path or taps");
      taps = read(parameters.path().get(), parameters.column());
    } else {
      link.refuseIfSet("column", "it picks a column of the file in path");
      taps = inline(parameters.taps());
    }
    MatchedFilters filters = new MatchedFilters(taps, parameters.oversampling());
    filters.noticeInterference(
        link, "fir", "check oversampling, and that the taps are a root-Nyquist pulse");
    return filters;
  }

  private static double[] read(Path path, Optional<Integer> column) {
    TapFile file = column.isPresent() ? TapFile.read(path, column.get()) : TapFile.read(path);
    if (file.isComplex()) {
      throw SetupException.in(
          path, "the taps are complex, but fir shapes with a real pulse: give its baseband taps");
    }
    return file.re();
  }

  private static double[] inline(List<Double> taps) {
    if (taps.isEmpty()) {
      throw new SetupException(
          "fir needs a pulse: set path to a file of taps, or list them in taps");
    }
    if (taps.stream().allMatch(tap -> tap == 0)) {
      throw SetupException.at("taps", "every tap is zero, so nothing is sent: give a pulse");
    }
    return taps.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
