package org.waveloom.engine.training;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveloom.engine.link.Model;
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
 * @param steps the steps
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
    int offset = 0;
    for (Model.Learned weights : trained) {
      System.arraycopy(weights.values(), 0, numbers, offset, weights.values().length);
      offset += weights.values().length;
    }
    return numbers;
  }

  /** Says what it trains, as in {@code modulation "learned" (128 numbers)}. */
  String describeWeights() {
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
        spec.warmUp());
  }
}
