package org.waveloom.shaping.fdss;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.FdssPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * F[k] = sin(pi (k + 1/2) / (4 E)) on the outermost 2 E subcarriers of each side, and 1 between
 * them, for an extension of E. The squares of a bin's two copies add up to 1, so no SNR is lost.
 */
@Component
@Type("rrc")
@Doc("A root-raised cosine whose roll-off fills the extension.")
public final class RrcWindow implements FdssPlugin<NoParameters> {
  @Override
  public Fdss create(NoParameters parameters, Wiring link) {
    return new QuarterSines();
  }

  private static final class QuarterSines implements Fdss {
    private float[] edge = {};

    @Override
    public float[] gains(int subcarriers, int extension, Frame frame) {
      if (extension == 0) {
        throw new SetupException(
            "rrc rolls off in the extension, and there is none: set extension, or use fdss: flat");
      }
      if (edge.length != 2 * extension) {
        edge = new float[2 * extension];
        for (int k = 0; k < edge.length; k++) {
          edge[k] = (float) StrictMath.sin(Math.PI / 2 * (k + 0.5) / edge.length);
        }
      }
      float[] gains = frame.floats(subcarriers);
      Arrays.fill(gains, 1);
      for (int k = 0; k < edge.length; k++) {
        gains[k] = edge[k];
        gains[subcarriers - 1 - k] = edge[k];
      }
      return gains;
    }
  }
}
