package org.waveloom.frontend;

import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.kernels.Rotation;

/**
 * Tracks the phase through each block from its preamble on, by pilots and by soft decisions on any
 * constellation: an iterated extended Kalman smoother (B. Bell, "The iterated Kalman smoother as a
 * Gauss-Newton method", 1994). Each cell of a few symbols gives one measurement, by a step of
 * Fisher's scoring, and {@link PhasePath} draws the likeliest phase through them.
 */
final class PhaseTracker implements Recovery {
  private static final int CELL = PhaseScores.CELL;
  private static final int REFINEMENTS = 2;

  /** The variance in rad^2 that the first pass lets the phase gain in a cell. */
  private static final double FIRST_WANDER = 4e-4;

  private final int block;
  private final Signal preamble;
  private final PhaseScores scores;
  private final PhasePath path;

  PhaseTracker(PilotLayout layout) {
    block = layout.block();
    preamble = layout.preamble().orElseThrow();
    scores = new PhaseScores(layout);
    path = new PhasePath((block + CELL - 1) / CELL);
  }

  @Override
  public Signal recover(Reception reception) {
    Signal symbols = reception.symbols();
    Frame frame = reception.frame();
    float[] phase = frame.floats(symbols.length());
    scores.prepare(reception.constellation(), symbols.noiseVariance());
    for (int start = 0; start < phase.length; start += block) {
      follow(symbols, start);
      path.smooth();
      for (int round = 0; round < REFINEMENTS; round++) {
        scores.restart();
        for (int cell = 0; cell < path.cells(); cell++) {
          measure(symbols, start, cell, path.at(cell));
        }
        path.smooth();
      }
      for (int i = 0; i < block; i++) {
        phase[start + i] = (float) path.at((i - (CELL - 1) / 2.0) / CELL);
      }
    }
    return Rotation.undo(symbols, phase, frame);
  }

  /** The first pass is a Kalman filter, since decisions need a phase that is nearly right. */
  private void follow(Signal symbols, int start) {
    double phase = Phasor.correlation(symbols, start, preamble, 0, preamble.length()).angle();
    double variance = 0;
    scores.restart();
    for (int cell = 0; cell < path.cells(); cell++) {
      PhaseScores.Score score = measure(symbols, start, cell, phase);
      variance = 1 / (1 / (variance + FIRST_WANDER) + score.information());
      phase += variance * score.slope();
    }
  }

  private PhaseScores.Score measure(Signal symbols, int start, int cell, double phase) {
    PhaseScores.Score score = scores.of(symbols, start, cell * CELL, phase);
    path.measure(cell, phase + score.slope() / score.information(), score.information());
    return score;
  }
}
