package org.waveloom.recovery.bps;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * The estimate for symbol k is the test phase t that minimises
 *
 * <pre>D(k, t) = sum over |i - k| &le; N of min over points c of |z(i) - c exp(j t)|^2.</pre>
 *
 * <p>T. Pfau, S. Hoffmann and R. Noé, "Hardware-efficient coherent digital receiver concept with
 * feedforward carrier recovery for M-QAM constellations", J. Lightwave Technol. 27(8), 2009.
 */
@Component
@Type("bps")
@Doc("Blind phase search: the test phase that puts a window of symbols nearest to the points.")
public final class Bps implements RecoveryPlugin<Bps.Parameters> {
  /** The parameters of {@code bps}. */
  public record Parameters(
      @Doc(Search.PHASES) @Min(2) @Max(1024) Optional<Integer> phases,
      @Doc(Search.WINDOW) @Min(3) @Default("257") int window,
      @Doc(Search.RANGE) @Default("full") Range range,
      @Doc(Search.GENIE) @Default("false") boolean genie) {}

  @Override
  public Recovery create(Parameters parameters, Wiring link) {
    return Search.of(
        parameters.phases(), parameters.window(), parameters.range(), parameters.genie(), link);
  }
}
