package org.waveloom.api.chain;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** What a demapper works on: one polarisation of one frame, after carrier recovery. */
@ProviderType
public interface Received {
  /** The least noise variance that a demapper is told, so that it can always divide by it. */
  double LEAST_NOISE_VARIANCE = 1e-12;

  /** Returns the data symbols. */
  Signal symbols();

  /** Returns this frame's constellation, with its probabilities. */
  Constellation constellation();

  /** Returns the variance of the additive noise per complex symbol. */
  default double noiseVariance() {
    return Math.max(symbols().noiseVariance(), LEAST_NOISE_VARIANCE);
  }

  /** Returns the frame's residual pilots as they were received; none if the link has none. */
  Signal residualPilots();

  /** Returns the same pilots as they were sent. */
  Signal sentResidualPilots();

  /** Returns the label that was sent for each data symbol, if known. Only a genie may look. */
  default Optional<int[]> labels() {
    return Optional.empty();
  }

  /** Returns the frame. */
  Frame frame();
}
