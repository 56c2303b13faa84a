package org.waveloom.engine;

import java.nio.file.Path;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Errand;
import org.waveloom.engine.sweep.Branch;
import org.waveloom.engine.training.Tutor;
import org.waveloom.scenario.plugin.Catalog;

/** A run's engine on another machine. It keeps no counts, so any order can be served again. */
public final class Deputy {
  private final Branch branch;
  private final Tutor tutor;

  /**
   * Plans what {@link Plan#pack} gave.
   *
   * @param folder takes the input files
   */
  public Deputy(byte[] parcel, Path folder, Catalog catalog) throws InterruptedException {
    Plan plan = Parcel.unpack(parcel, folder, catalog);
    branch = new Branch(plan.scenario, plan.variants, plan.hangLimit);
    tutor =
        new Tutor(
            plan.variants.stream().flatMap(variant -> variant.courses().stream()).toList(),
            plan.hangLimit,
            folder.resolve("model"));
  }

  /** Carries out an order, and returns the answer. Several threads may call at once. */
  public byte[] serve(byte[] order) throws InterruptedException {
    Decoder in = new Decoder(order);
    return switch (Errand.of(in)) {
      case SWEEP -> branch.serve(in);
      case TRAIN -> tutor.serve(in);
    };
  }
}
