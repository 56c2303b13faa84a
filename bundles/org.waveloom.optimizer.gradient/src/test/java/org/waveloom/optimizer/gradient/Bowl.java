package org.waveloom.optimizer.gradient;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.api.parameter.Schedule;

/** The loss |x - centre|^2 / 2, with noise on its gradient and upper limits on coordinates. */
final class Bowl implements Problem {
  private final double[] centre;
  private final float[] position;
  private final int steps;
  private final Random random = new Random(1);
  private final List<Limit> limits = new ArrayList<>();
  private Optional<Penalty> penalty = Optional.empty();
  private double noise;
  private int step;

  /** The violation (x[coordinate] - most) * decibelsPerUnit. */
  private record Limit(int coordinate, double most, double decibelsPerUnit) {}

  Bowl(int steps, double... centre) {
    this.steps = steps;
    this.centre = centre;
    this.position = new float[centre.length];
  }

  static Schedule constant(double value) {
    return new Line(value, value);
  }

  /** A linear schedule. */
  record Line(double first, double last) implements Schedule {
    @Override
    public double at(double progress) {
      return first + (last - first) * progress;
    }

    @Override
    public boolean isConstant() {
      return first == last;
    }
  }

  Bowl withNoise(double deviation) {
    noise = deviation;
    return this;
  }

  Bowl withLimit(int coordinate, double most, double decibelsPerUnit) {
    limits.add(new Limit(coordinate, most, decibelsPerUnit));
    return this;
  }

  double[] violations() {
    return limits.stream()
        .mapToDouble(
            limit -> (position[limit.coordinate()] - limit.most()) * limit.decibelsPerUnit())
        .toArray();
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
    return IntStream.range(0, centre.length)
        .mapToDouble(i -> Math.pow(position[i] - centre[i], 2) / 2)
        .sum();
  }

  @Override
  public float[] gradient() {
    float[] gradient = new float[centre.length];
    for (int i = 0; i < centre.length; i++) {
      gradient[i] = (float) (position[i] - centre[i] + noise * random.nextGaussian());
    }
    double[] violations = violations();
    for (int i = 0; i < violations.length; i++) {
      double slope = penalty.orElseThrow().slope(i, violations[i]);
      gradient[limits.get(i).coordinate()] += (float) (slope * limits.get(i).decibelsPerUnit());
    }
    return gradient;
  }

  @Override
  public void advance() {
    step++;
    penalty.ifPresent(present -> present.observe(violations()));
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public int constraints() {
    return limits.size();
  }

  @Override
  public void penalize(Penalty added) {
    penalty = Optional.of(added);
  }
}
