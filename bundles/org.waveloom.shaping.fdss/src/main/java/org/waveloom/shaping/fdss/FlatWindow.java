package org.waveloom.shaping.fdss;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.FdssPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** F = 1. Without an extension this is plain DFT-s-OFDM. */
@Component
@Type("flat")
@Doc("The same gain on every subcarrier: no spectral shaping.")
public final class FlatWindow implements FdssPlugin<NoParameters> {
  @Override
  public Fdss create(NoParameters parameters, Wiring link) {
    return (subcarriers, extension, frame) -> {
      float[] gains = frame.floats(subcarriers);
      Arrays.fill(gains, 1);
      return gains;
    };
  }
}
