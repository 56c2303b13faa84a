package org.waveloom.phasenoise;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.chain.PhaseNoisePlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.io.Hints;
import org.waveloom.io.PhaseNoiseTable;

/**
 * A spectrum from a table, interpolated linearly in dB over log frequency. The first level holds
 * below the table and the floor above it. A table rarely spans the simulated band, and a floor that
 * is multiplied up to a high carrier can outweigh all the rest, so a notice gives the numbers.
 */
@Component
@Type("measured")
@Doc("A spectrum from a table of offsets and levels, scaled to the link's carrier.")
public final class Measured implements PhaseNoisePlugin<Measured.Parameters> {
  /** The parameters of {@code measured}. */
  public record Parameters(
      @Doc(
              "A table, an analyser's export, JSON, or a MATLAB or NumPy file, with offsets and levels in dBc/Hz.")
          Path path,
      @Doc("The carrier that it was measured at; by default the file's, or else the link's.")
          @Unit("Hz")
          @Above(0)
          Optional<Double> carrier,
      @Doc(
              "The level above the table, at the measured carrier; by default the file's, or else the last level.")
          @Unit("dBc/Hz")
          @Min(-400)
          @Max(0)
          Optional<Double> floor,
      @Doc("The column with the levels, from 1; by default the one so named, or else the second.")
          @Min(1)
          Optional<Integer> column,
      @Doc("The trace to read, from 1, where an analyser's export has several below each other.")
          @Min(1)
          Optional<Integer> trace,
      @Doc("The unit of offsets that state none; by default Hz.")
          @Choices({"Hz", "kHz", "MHz", "GHz"})
          Optional<String> offsetUnit,
      @Doc(Hints.VARIABLE_DOC) Optional<String> variable,
      @Doc(Hints.DECIMAL_DOC) Optional<Hints.Decimal> decimal,
      @Doc(Hints.SKIP_DOC) @Min(0) Optional<Integer> skip) {
    Hints hints() {
      return Hints.NONE
          .column(column)
          .trace(trace)
          .offsetUnit(offsetUnit)
          .variable(variable)
          .decimal(decimal)
          .skip(skip);
    }
  }

  @Override
  public PhaseNoise create(Parameters parameters, Wiring link) {
    Hints hints = parameters.hints();
    PhaseNoiseTable table =
        link.once(
            List.of(parameters.path(), hints),
            () -> PhaseNoiseTable.read(parameters.path(), hints));
    String name = String.valueOf(parameters.path().getFileName());
    double last = table.offsets()[table.offsets().length - 1];
    double floor = parameters.floor().orElse(table.floor().orElse(table.levelAt(last)));
    Spectrum spectrum =
        new Spectrum(
                name,
                offset -> Spectrum.fromDecibels(offset > last ? floor : table.levelAt(offset)))
            .multipliedBy(multiplication(name, parameters, table, link));
    link.notice(
        String.format(
            Locale.ROOT,
            "%s begins at %s: below that, its first level of %.1f dBc/Hz is assumed",
            name,
            Hertz.format(table.offsets()[0]),
            table.levels()[0]));
    if (last < link.sampleRate() / 2) {
      link.notice(
          floorNotice(spectrum, last, floor, link.sampleRate() / 2)
              + (parameters.floor().isEmpty() ? "; set floor to change it" : ""));
    } else {
      link.refuseIfSet("floor", "the table reaches beyond half the sample rate, so leave it out");
    }
    return new SpectralOscillator(spectrum, link.sampleRate());
  }

  /** Returns the link's carrier divided by the measured one. */
  private static double multiplication(
      String name, Parameters parameters, PhaseNoiseTable table, Wiring link) {
    if (parameters.carrier().isEmpty() && table.carrier().isEmpty()) {
      link.notice(
          name
              + " states no carrier, so its levels are taken to hold at the link's: set carrier"
              + " if it was measured at another");
      return 1;
    }
    double measuredAt = parameters.carrier().orElseGet(() -> table.carrier().orElseThrow());
    double ratio = link.carrier() / measuredAt;
    if (ratio != 1) {
      link.notice(
          String.format(
              Locale.ROOT,
              "%s is scaled from %s to %s, by %+.1f dB",
              name,
              Hertz.format(measuredAt),
              Hertz.format(link.carrier()),
              20 * Math.log10(ratio)));
    }
    return ratio;
  }

  private static String floorNotice(Spectrum spectrum, double last, double floor, double highest) {
    double variance = 2 * spectrum.density().applyAsDouble(highest) * (highest - last);
    return String.format(
        Locale.ROOT,
        "%s ends at %s: from there to %s, a floor of %.1f dBc/Hz is assumed, which at the link's"
            + " carrier is %.1f dBc/Hz and %.2f degrees rms",
        spectrum.name(),
        Hertz.format(last),
        Hertz.format(highest),
        floor,
        spectrum.levelAt(highest),
        Math.toDegrees(Math.sqrt(variance)));
  }
}
