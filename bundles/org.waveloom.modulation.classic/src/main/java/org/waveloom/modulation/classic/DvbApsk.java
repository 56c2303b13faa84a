package org.waveloom.modulation.classic;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/** The constellations of ETSI EN 302 307-1 (DVB-S2) and EN 302 307-2 (DVB-S2X), section 5.4. */
@Component
@Type("dvb-apsk")
@Doc("The ring constellations of DVB-S2 and DVB-S2X; by default 64-APSK 8+16+20+20 for rate 7/9.")
public final class DvbApsk implements ModulationPlugin<DvbApsk.Parameters> {
  /** The parameters of {@code dvb-apsk}. */
  public record Parameters(
      @Doc("The number of points.")
          @Choices({"4", "8", "16", "32", "64", "128", "256"})
          @Default("64")
          int order,
      @Doc("The code rate for which the standard gives the radii, such as 7/9; it sets no code.")
          @Above(0)
          @Max(1)
          Optional<Double> rate,
      @Doc("The points on each ring from the inside, such as [8, 16, 20, 20].") @Min(1)
          Optional<List<Integer>> rings) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    List<ApskDesign> designs = ApskDesign.ofOrder(parameters.order());
    if (parameters.rings().isPresent()) {
      designs = withRings(designs, parameters.rings().get(), parameters.order());
    }
    ApskDesign design =
        parameters.rate().isPresent() ? forRate(designs, parameters.rate().get()) : designs.get(0);
    Constellation constellation = design.constellation();
    return () -> constellation;
  }

  private static List<ApskDesign> withRings(
      List<ApskDesign> designs, List<Integer> rings, int order) {
    List<ApskDesign> fitting =
        designs.stream().filter(design -> design.rings().equals(rings)).toList();
    if (fitting.isEmpty()) {
      List<ApskDesign> ringed =
          designs.stream().filter(design -> !design.rings().isEmpty()).toList();
      throw SetupException.at(
          "rings",
          "the standard has no rings "
              + rings
              + " of order "
              + order
              + ": change order, or set rings to one of "
              + list(ringed, design -> design.rings().toString()));
    }
    return fitting;
  }

  private static ApskDesign forRate(List<ApskDesign> designs, double rate) {
    if (designs.stream().allMatch(ApskDesign::servesAnyRate)) {
      throw SetupException.at(
          "rate", "rate would have no effect: this constellation is the same at every rate");
    }
    return designs.stream()
        .filter(design -> design.isFor(rate))
        .findFirst()
        .or(() -> designs.stream().filter(ApskDesign::servesAnyRate).findFirst())
        .orElseThrow(
            () ->
                SetupException.at(
                    "rate",
                    "the standard gives this constellation for no such rate: leave rate out, or"
                        + " set it to one of "
                        + list(designs, ApskDesign::rate)));
  }

  private static String list(List<ApskDesign> designs, Function<ApskDesign, String> property) {
    return designs.stream().map(property).distinct().collect(joining(", "));
  }
}
