package org.waveloom.kit.contract;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;
import org.waveloom.kit.contract.Specimen.Instance;

/** The clauses by which results depend on neither the number of threads nor the order of frames. */
final class Independence {
  private static final int CONCURRENT_FRAMES = 4;
  private static final String OWN_STATE =
      " Keep what changes in the block that create() returns, not in the plugin or a static field.";

  private Independence() {}

  static List<Clause> clauses() {
    return List.of(
        Clause.of("is repeatable", Independence::repeatable),
        new Clause("carries nothing between frames", Independence::forgetful),
        Clause.of("shares no state between blocks", Independence::unshared));
  }

  private static boolean isRepeatable(Specimen specimen) {
    return Outputs.equal(
        specimen.create().run(specimen.usual()), specimen.create().run(specimen.usual()));
  }

  private static void repeatable(Specimen specimen) {
    Breach.unless(
        isRepeatable(specimen),
        "two new blocks give different output for the same frame. Take random numbers from"
            + " frame.random() alone, and keep nothing in static fields.");
  }

  private static Optional<String> forgetful(Specimen specimen) {
    if (!isRepeatable(specimen)) {
      return Optional.of("cannot be told, as it is not repeatable");
    }
    Instance used = specimen.create();
    used.run(another(specimen));
    used.run(specimen.usual());
    Breach.unless(
        Outputs.equal(used.run(specimen.usual()), specimen.create().run(specimen.usual())),
        "its output depends on the frames that it saw before, but frames reach a block in any"
            + " order. Reset its fields at the start of each frame.");
    return Optional.empty();
  }

  private static Stimulus another(Specimen specimen) {
    return specimen.stimulus(1, 3 * Specimen.USUAL_NOISE);
  }

  private static void unshared(Specimen specimen) {
    Instance first = specimen.create();
    first.run(specimen.usual());
    SharedFields before = SharedFields.of(specimen.spec().plugin().service(), first.block());
    specimen.create().run(another(specimen));
    SharedFields.of(specimen.spec().plugin().service(), first.block())
        .changedSince(before)
        .ifPresent(
            field -> {
              throw new Breach("all workers would write to the field %s." + OWN_STATE, field);
            });
    if (isRepeatable(specimen)) {
      survivesAnotherLink(specimen);
      survivesAnotherThread(specimen);
    }
  }

  private static void survivesAnotherLink(Specimen specimen) {
    List<float[]> alone = specimen.create().run(specimen.usual());
    Instance first = specimen.create();
    try {
      new Specimen(specimen.spec(), specimen.link().other(), specimen.rig()).create();
    } catch (SetupException ignored) {
      // A plugin need not accept a second constellation.
    }
    Breach.unless(
        Outputs.equal(alone, first.run(specimen.usual())),
        "a block's output changes once another is created for another link." + OWN_STATE);
  }

  private static void survivesAnotherThread(Specimen specimen) {
    List<Runnable> workers =
        List.of(worker(specimen, specimen.usual()), worker(specimen, another(specimen)));
    CompletableFuture<?>[] running =
        workers.stream()
            .map(worker -> CompletableFuture.runAsync(worker, Deadline::startDaemon))
            .toArray(CompletableFuture<?>[]::new);
    try {
      CompletableFuture.allOf(running).join();
    } catch (CompletionException failure) {
      throw new Breach("two blocks disturb each other when they run at once." + OWN_STATE);
    }
  }

  private static Runnable worker(Specimen specimen, Stimulus stimulus) {
    List<float[]> alone = specimen.create().run(stimulus);
    List<Trial> trials =
        IntStream.range(0, CONCURRENT_FRAMES)
            .mapToObj(unused -> specimen.create().trial(stimulus))
            .toList();
    return () ->
        trials.forEach(
            trial ->
                Breach.unless(Outputs.equal(alone, trial.run(stimulus.frame())), "it differs"));
  }
}
