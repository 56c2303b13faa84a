package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.engine.link.Model;

/**
 * Sets the least weights to zero, more of them as a lesson goes on, and holds them there. A plain
 * sparsity is reached along the cubic of Zhu and Gupta, "To prune, or not to prune", 2017. All
 * weights compete by the score of Lee et al., "Layer-adaptive sparsity for the magnitude-based
 * pruning", ICLR 2021, taken for each unit: a weight's square over the sum of the squares of those
 * into its unit that are no smaller. Taken for a whole layer it would wipe out the outputs whose
 * LLRs are small. Weights that no longer move belong to dead units, and go first.
 */
final class Pruning {
  /** The sparsity of a lesson that only holds what is pruned already. */
  static final Schedule NO_MORE =
      new Schedule() {
        @Override
        public double at(double progress) {
          return 0;
        }

        @Override
        public boolean isConstant() {
          return false;
        }
      };

  private static final int ROUNDS = 100;

  /** The rest of the lesson recovers from the pruning. */
  private static final double RAMP = 0.6;

  private static final double UNMOVED = 1e-6;

  private final Schedule sparsity;
  private final Lesson lesson;

  /** The positions of each unit's weights. */
  private final List<int[]> units = new ArrayList<>();

  /** 1 where a number lives, and 0 where it is pruned. */
  private final float[] mask;

  private final float[] lastRound;
  private final int prunable;
  private final double firstSparsity;
  private int pruned;

  private record Score(int position, double value) {}

  Pruning(Lesson lesson, Schedule sparsity, float[] position) {
    this.lesson = lesson;
    this.sparsity = sparsity;
    mask = new float[position.length];
    Arrays.fill(mask, 1);
    lastRound = position.clone();
    int offset = 0;
    for (Model.Learned weights : lesson.trained()) {
      for (int unit = 0; unit < weights.prunableUnits(); unit++) {
        int inputs = weights.values().length / weights.prunableUnits();
        units.add(IntStream.range(offset + unit * inputs, offset + (unit + 1) * inputs).toArray());
      }
      offset += weights.values().length;
    }
    prunable = units.stream().mapToInt(unit -> unit.length).sum();
    units.stream().flatMapToInt(IntStream::of).filter(i -> position[i] == 0).forEach(this::prune);
    firstSparsity = (double) pruned / Math.max(1, prunable);
  }

  private void prune(int position) {
    mask[position] = 0;
    pruned++;
  }

  private int target(double progress) {
    double share = sparsity.at(progress);
    if (sparsity.isConstant()) {
      double left = Math.max(0, 1 - progress / RAMP);
      share += (firstSparsity - share) * left * left * left;
    }
    return (int) Math.ceil(share * prunable - 1e-6);
  }

  /** Prunes what is due when so many steps are done. */
  void advance(int steps, float[] position) {
    if (steps % Math.max(1, lesson.steps() / ROUNDS) == 0 || steps == lesson.steps()) {
      int more = target((double) steps / lesson.steps()) - pruned;
      if (more > 0) {
        scores(position).stream().limit(more).forEach(score -> prune(score.position()));
      }
      System.arraycopy(position, 0, lastRound, 0, position.length);
    }
  }

  /** Returns the living weights, least first. */
  private List<Score> scores(float[] position) {
    List<Score> scores = new ArrayList<>();
    for (int[] unit : units) {
      List<Score> squares =
          IntStream.of(unit)
              .filter(i -> mask[i] != 0)
              .mapToObj(i -> new Score(i, (double) position[i] * position[i]))
              .sorted(Comparator.comparingDouble(Score::value).reversed())
              .toList();
      double sum = Double.MIN_NORMAL;
      for (Score square : squares) {
        sum += square.value();
        int i = square.position();
        scores.add(
            new Score(i, (position[i] == lastRound[i] ? UNMOVED : 1) * square.value() / sum));
      }
    }
    scores.sort(Comparator.comparingDouble(Score::value));
    return scores;
  }

  /** Sets the pruned weights to zero; adding zero takes the sign off it. */
  void apply(float[] position) {
    for (int i = 0; i < position.length; i++) {
      position[i] = position[i] * mask[i] + 0f;
    }
  }

  /** Tells whether no more weights will go. */
  boolean isComplete() {
    return pruned >= target(1);
  }

  void exchange(Ledger ledger) {
    pruned = ledger.count(pruned);
    ledger.numbers(mask);
    ledger.numbers(lastRound);
  }
}
