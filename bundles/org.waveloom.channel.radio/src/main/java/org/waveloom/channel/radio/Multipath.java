package org.waveloom.channel.radio;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * A tapped delay line: y(t) = sum of a[p] x(t - delay[p]). The paths' mean powers add up to 1, so
 * the SNR is that of the energy which arrives.
 */
@Component
@Type("multipath")
@Doc("Echoes with delays, gains and phases, which are fixed or fade anew in each frame.")
public final class Multipath implements ChannelPlugin<Multipath.Parameters> {
  private static final int MOST_SYMBOLS = 4096;
  private static final int MOST_PATHS = 256;

  /** What becomes of the paths' gains from frame to frame. */
  public enum Fading {
    NONE,
    RAYLEIGH,
    RICE
  }

  /** The parameters of {@code multipath}. */
  public record Parameters(
      @Doc("Each path's delay in symbols, whole or not; the receiver samples at delay 0.")
          @Min(-MOST_SYMBOLS)
          @Max(MOST_SYMBOLS)
          @Default("[]")
          List<Double> delays,
      @Doc("Each path's delay as a time, in place of delays.") @Unit("s") @Default("[]")
          List<Double> times,
      @Doc("Each path's power, against any reference.") @Unit("dB") @Min(-200) @Max(200)
          List<Double> gains,
      @Doc("Each path's phase in degrees; by default 0.") @Min(-360) @Max(360) @Default("[]")
          List<Double> phases,
      @Doc(
              "Which gains are drawn for each frame: none, all (rayleigh), or all but the first (rice).")
          @Default("none")
          Fading fading) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    int paths = parameters.gains().size();
    if (paths < 1 || paths > MOST_PATHS) {
      throw SetupException.at("gains", "list the gains of 1 to " + MOST_PATHS + " paths");
    }
    List<Double> delays = delays(parameters, link);
    if (!parameters.phases().isEmpty()) {
      checkLength("phases", parameters.phases(), paths);
    }
    if (parameters.fading() == Fading.RAYLEIGH) {
      link.refuseIfSet("phases", "rayleigh fading draws them");
    }
    double total = parameters.gains().stream().mapToDouble(Multipath::power).sum();
    DelayLine.Path[] line = new DelayLine.Path[paths];
    for (int path = 0; path < paths; path++) {
      line[path] =
          new DelayLine.Path(
              delays.get(path) * link.samplesPerSymbol(),
              Math.sqrt(power(parameters.gains().get(path)) / total),
              parameters.phases().isEmpty() ? 0 : Math.toRadians(parameters.phases().get(path)),
              parameters.fading() == Fading.RAYLEIGH
                  || (parameters.fading() == Fading.RICE && path > 0));
    }
    link.contribute("delay-spread", delays.stream().mapToDouble(Math::abs).max().orElseThrow());
    if (delays.stream().anyMatch(delay -> delay < 0)) {
      link.contribute("precursors", 1);
    }
    return new DelayLine(List.of(line));
  }

  private static double power(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  private static List<Double> delays(Parameters parameters, Wiring link) {
    int paths = parameters.gains().size();
    if (parameters.times().isEmpty()) {
      checkLength("delays", parameters.delays(), paths);
      return parameters.delays();
    }
    link.refuseIfSet("delays", "give either delays or times");
    checkLength("times", parameters.times(), paths);
    double symbolRate = link.symbolRate();
    if (parameters.times().stream().anyMatch(time -> Math.abs(time) * symbolRate > MOST_SYMBOLS)) {
      throw SetupException.at(
          "times",
          String.format(
              Locale.ROOT,
              "an echo may be %d symbols late, which is %.3g s: check the unit, as in 2 ns",
              MOST_SYMBOLS,
              MOST_SYMBOLS / symbolRate));
    }
    return parameters.times().stream().map(time -> time * symbolRate).toList();
  }

  private static void checkLength(String parameter, List<Double> values, int paths) {
    if (values.size() != paths) {
      throw SetupException.at(
          parameter,
          "gains lists "
              + paths
              + " paths and "
              + parameter
              + " lists "
              + values.size()
              + ": give one value for each path");
    }
  }
}
