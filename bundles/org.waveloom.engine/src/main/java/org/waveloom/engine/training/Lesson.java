package org.waveloom.engine.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.engine.link.Model;
import org.waveloom.kernels.Elementwise;
import org.waveloom.scenario.DataSpec;
import org.waveloom.scenario.Stage;
import org.waveloom.scenario.StageSpec;
import org.waveloom.scenario.plugin.Catalog;

/**
 * A checked stage of training for one model.
 *
 * @param title what progress and plots call it; empty for the only stage
 * @param address the root of its random streams
 * @param stage reads its link, from the catalog
 * @param spec its settings
 * @param model all weights of the variant
 * @param trained those that this stage changes
 * @param objectives what it minimises
 * @param constraints what it must keep to
 * @param batching the frames in a step
 * @param data its finite data set, if it has one
 * @param sparsity how far it prunes; weights that are pruned when it starts stay so
 * @param steps the steps, unless it stops early
 */
record Lesson(
    String title,
    long address,
    Catalog catalog,
    Stage stage,
    StageSpec spec,
    Model model,
    List<Model.Learned> trained,
    List<Term> objectives,
    List<Term> constraints,
    Batching batching,
    Optional<DataSet> data,
    Optional<Schedule> sparsity,
    int steps) {

  /** Returns the objectives, and then the constraints. */
  List<Term> terms() {
    return Stream.concat(objectives.stream(), constraints.stream()).toList();
  }

  /** Returns the share of it that is done at a step. */
  double progress(long step) {
    return Math.max(0, Math.min(1, step / Math.max(1.0, steps - 1)));
  }

  /** Returns how many numbers it learns. */
  int size() {
    return trained.stream().mapToInt(weights -> weights.values().length).sum();
  }

  /** Returns a copy of those numbers as they stand. */
  float[] numbers() {
    float[] numbers = new float[size()];
    copyNumbers(numbers);
    return numbers;
  }

  void copyNumbers(float[] into) {
    int offset = 0;
    for (Model.Learned weights : trained) {
      System.arraycopy(weights.values(), 0, into, offset, weights.values().length);
      offset += weights.values().length;
    }
  }

  void setNumbers(float[] numbers) {
    int offset = 0;
    for (Model.Learned weights : trained) {
      System.arraycopy(numbers, offset, weights.values(), 0, weights.values().length);
      offset += weights.values().length;
    }
  }

  /** Returns the first weights whose part of an array like its numbers is not finite. */
  Optional<Model.Learned> firstNonFinite(float[] numbers) {
    if (Double.isFinite(Elementwise.sum(numbers))) {
      return Optional.empty();
    }
    int offset = 0;
    for (Model.Learned weights : trained) {
      int end = offset + weights.values().length;
      if (!Double.isFinite(Elementwise.sum(Arrays.copyOfRange(numbers, offset, end)))) {
        return Optional.of(weights);
      }
      offset = end;
    }
    return Optional.empty();
  }

  /** Returns its work, in symbols. */
  long work() {
    return batching.work(steps, steps);
  }

  Optional<DataSpec.EarlyStopping> earlyStopping() {
    return data.flatMap(set -> spec.data()).flatMap(DataSpec::earlyStopping);
  }

  /** Tells whether a step ends an epoch, or the lesson, and there is data to validate on. */
  boolean validatesAfter(int step) {
    return data.isPresent()
        && data.get().validation() > 0
        && ((step + 1) % data.get().stepsPerEpoch() == 0 || step + 1 == steps);
  }

  /** Says what it trains, and for how long. */
  String describe() {
    return "%s%s for %s%d steps"
        .formatted(
            title.isEmpty() ? "" : title + " of ",
            describeWeights(),
            earlyStopping().isPresent() ? "at most " : "",
            steps);
  }

  /** Names what it trains, as in {@code modulation "learned" (128 numbers)}. */
  private String describeWeights() {
    return trained.stream()
        .map(weights -> weights.site().name())
        .distinct()
        .map(name -> name + " (" + sizeOf(name) + " numbers)")
        .collect(Collectors.joining(", "));
  }

  private int sizeOf(String block) {
    return trained.stream()
        .filter(weights -> weights.site().name().equals(block))
        .mapToInt(weights -> weights.values().length)
        .sum();
  }

  /** Returns the stage that first fits some of its weights alone, without constraints. */
  Lesson warmUp(List<Model.Learned> weights, long ownAddress, int mostFrames) {
    return new Lesson(
        "warm-up",
        ownAddress,
        catalog,
        stage,
        spec,
        model,
        weights,
        objectives,
        List.of(),
        new Batching(batching.size(), batching.layout(), mostFrames),
        Optional.empty(),
        Optional.empty(),
        spec.warmUp());
  }

  /** Returns it with only as much data as one step needs. */
  Lesson trial() {
    return new Lesson(
        title,
        address,
        catalog,
        stage,
        spec,
        model,
        trained,
        objectives,
        constraints,
        batching,
        data.map(DataSet::sample),
        sparsity,
        steps);
  }
}
