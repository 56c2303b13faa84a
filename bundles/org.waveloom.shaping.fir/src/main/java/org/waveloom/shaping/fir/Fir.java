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
import org.waveloom.io.Hints;
import org.waveloom.io.TapFile;

/**
 * A user's pulse g, scaled to unit energy: x[i] = sum of s[n] g[i - M n] at oversampling M. The
 * receiver filters with g conjugated and reversed in time, and samples where the overall pulse
 * peaks.
 */
@Component
@Type("fir")
@Doc("A pulse given by its taps, with its matched filter.")
public final class Fir implements ShapingPlugin<Fir.Parameters> {
  private static final String REMEDY =
      "check oversampling, and that the taps are a root-Nyquist pulse";

  /** The parameters of {@code fir}. The oversampling has no default, since taps do not tell it. */
  public record Parameters(
      @Doc("A file of real or complex taps, at any scale.") Optional<Path> path,
      @Doc("The file's column that holds the taps, counted from 1, where it has several.") @Min(1)
          Optional<Integer> column,
      @Doc("The taps themselves, in place of a file.") @Default("[]") List<Double> taps,
      @Doc("The samples in a symbol that the taps were designed for.")
          @Min(1)
          @Max(Taps.MOST_OVERSAMPLING)
          int oversampling,
      @Doc("The file's columns with the real and imaginary parts of complex taps, from 1.") @Min(1)
          Optional<List<Integer>> columns,
      @Doc(Hints.VARIABLE_DOC) Optional<String> variable,
      @Doc(Hints.DECIMAL_DOC) Optional<Hints.Decimal> decimal,
      @Doc(Hints.SKIP_DOC) @Min(0) Optional<Integer> skip) {
    Hints hints() {
      return Hints.NONE
          .column(column)
          .columns(columns)
          .variable(variable)
          .decimal(decimal)
          .skip(skip);
    }
  }

  @Override
  public Shaping create(Parameters parameters, Wiring link) {
    TapFile taps = taps(parameters, link);
    if (taps.isComplex()) {
      ComplexFilters filters = new ComplexFilters(taps.re(), taps.im(), parameters.oversampling());
      link.notice("fir has complex taps: the receiver is matched to them, and shifts no frequency");
      MatchedFilters.noticeInterference(filters.interference(), link, "fir", REMEDY);
      return filters;
    }
    MatchedFilters filters = new MatchedFilters(taps.re(), parameters.oversampling());
    filters.noticeInterference(link, "fir", REMEDY);
    return filters;
  }

  private static TapFile taps(Parameters parameters, Wiring link) {
    if (parameters.path().isPresent()) {
      link.refuseIfSet("taps", "give either path or taps");
      Path path = parameters.path().get();
      return link.once(parameters, () -> TapFile.read(path, parameters.hints()));
    }
    link.refuseIfSet("column", "it picks a column of the file in path");
    for (String hint : List.of("columns", "variable", "decimal", "skip")) {
      link.refuseIfSet(hint, "it says how to read the file in path");
    }
    return new TapFile(inline(parameters.taps()), new double[parameters.taps().size()]);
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
