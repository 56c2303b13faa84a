package org.waveloom.shaping.fdss;

import java.io.IOException;
import java.nio.file.Path;
import org.waveloom.api.Frame;
import org.waveloom.api.Tape;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Fdss;

/** A polynomial window whose weights training may change. */
final class LearnedPolynomial implements Fdss {
  private final Design design;
  private final Chebyshev basis;
  private final float[] weights;

  LearnedPolynomial(Polynomial start, Wiring link) {
    design = start.design();
    basis = new Chebyshev(start.coefficients().length);
    weights = link.learn(Weights.designed("window", basis.weights(start.coefficients())));
  }

  @Override
  public float[] gains(int subcarriers, int extension, Frame frame) {
    Polynomial polynomial = current();
    float[] gains = polynomial.gains(subcarriers, extension, frame);
    Tape tape = frame.tape();
    if (tape.tracks(weights)) {
      tape.record(
          gains,
          () ->
              basis.addGradient(
                  polynomial.gradient(tape.gradient(gains), extension), tape.gradient(weights)));
    }
    return gains;
  }

  @Override
  public void save(Path folder) throws IOException {
    current().save(folder);
  }

  private Polynomial current() {
    return new Polynomial(design, basis.coefficients(weights));
  }
}
