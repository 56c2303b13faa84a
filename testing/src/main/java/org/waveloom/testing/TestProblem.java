package org.waveloom.testing;

import java.util.Random;
import java.util.stream.IntStream;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;

/**
 * The loss |x − centre|² / 2 from x = 0, without constraints. Each step's batch moves the centre.
 */
public final class TestProblem implements Problem {
  private final float[] centre;
  private final float[] position;
  private final double[] batch;
  private final int steps;
  private final double deviation;
  private final Random random = new Random(1);
  private int step;
  private boolean askedForGradient;

  /** Creates a problem whose gradient has noise of a variance. */
  public TestProblem(int steps, double noiseVariance, float... centre) {
    this.steps = steps;
    this.centre = centre;
    deviation = Math.sqrt(noiseVariance);
    position = new float[centre.length];
    batch = new double[centre.length];
    drawBatch();
  }

  private void drawBatch() {
    for (int i = 0; i < batch.length; i++) {
      batch[i] = centre[i] + deviation * random.nextGaussian();
    }
  }

  /** Tells whether the optimizer has used the gradient. */
  public boolean askedForGradient() {
    return askedForGradient;
  }

  @Override
  public float[] position() {
    return position;
  }

  @Override
  public int step() {
    return step;
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public boolean hasStepsLeft() {
    return step < steps;
  }

  @Override
  public double loss() {
    return IntStream.range(0, batch.length)
        .mapToDouble(i -> (position[i] - batch[i]) * (position[i] - batch[i]) / 2)
        .sum();
  }

  @Override
  public float[] gradient() {
    askedForGradient = true;
    float[] gradient = new float[batch.length];
    for (int i = 0; i < batch.length; i++) {
      gradient[i] = (float) (position[i] - batch[i]);
    }
    return gradient;
  }

  @Override
  public void advance() {
    step++;
    drawBatch();
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public int constraints() {
    return 0;
  }

  @Override
  public void penalize(Penalty penalty) {}
}
