package org.waveloom.phasenoise;

import java.util.List;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.kernels.SpectralNoise;

/** Gaussian phase noise of a given spectrum, drawn anew for each frame. */
final class SpectralOscillator implements PhaseNoise {
  /** Far above any oscillator, and far below what overflows a float; in dBc/Hz. */
  private static final double LOUDEST = 250;

  private final Spectrum spectrum;
  private final double sampleRate;
  private final SpectralNoise noise;

  SpectralOscillator(Spectrum spectrum, double sampleRate) {
    for (double offset : Spectrum.offsets(sampleRate)) {
      double level = spectrum.levelAt(offset);
      if (!(Double.isFinite(level) && level < LOUDEST)) {
        throw new SetupException(
            "the spectrum is out of range at "
                + Hertz.format(offset)
                + ": check its levels, corners and carrier");
      }
    }
    this.spectrum = spectrum;
    this.sampleRate = sampleRate;
    this.noise = new SpectralNoise(spectrum.density(), sampleRate);
  }

  @Override
  public void generate(float[] phase, Frame frame) {
    noise.generate(phase, frame);
  }

  @Override
  public List<Figure> figures() {
    return List.of(spectrum.figure(sampleRate));
  }
}
