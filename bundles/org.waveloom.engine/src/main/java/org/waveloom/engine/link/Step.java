package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/** The signals at one point of the chain, with the block that made them and the step before. */
final class Step implements Supplier<List<Signal>> {
  private final Workspace workspace;
  private final Optional<Step> before;
  private final Optional<Site> site;
  private final Memo<List<Signal>> signals;

  private Step(
      Workspace workspace,
      Optional<Step> before,
      Optional<Site> site,
      Supplier<List<Signal>> work) {
    this.workspace = workspace;
    this.before = before;
    this.site = site;
    this.signals = new Memo<>(workspace, work);
  }

  /** A block's work on the signal of one polarisation. */
  interface Work {
    Signal apply(Signal signal, int polarisation);
  }

  static Step first(Workspace workspace, Site site, Supplier<List<Signal>> work) {
    return new Step(workspace, Optional.empty(), Optional.of(site), work);
  }

  /** Returns the next step, which the host takes. */
  Step rearranged(UnaryOperator<Signal> work) {
    return new Step(
        workspace, Optional.of(this), Optional.empty(), () -> get().stream().map(work).toList());
  }

  /** Returns the next step, which a block takes for each polarisation. */
  Step throughEach(Wired<?> block, Work work) {
    return through(
        block,
        inputs -> {
          List<Signal> outputs = new ArrayList<>(inputs.size());
          for (int polarisation = 0; polarisation < inputs.size(); polarisation++) {
            outputs.add(work.apply(inputs.get(polarisation), polarisation));
          }
          return outputs;
        });
  }

  /** Returns the next step, which a block takes for all polarisations. */
  Step through(Wired<?> block, Function<List<Signal>, List<Signal>> work) {
    return new Step(
        workspace,
        Optional.of(this),
        Optional.of(block.site()),
        () -> {
          List<Signal> inputs = get();
          List<Signal> outputs = workspace.call(block.site(), () -> work.apply(inputs));
          if (outputs.size() != inputs.size() || outputs.stream().anyMatch(out -> out == null)) {
            throw new BlockFailure(block.site(), "did not return a signal for each polarisation");
          }
          Tape tape = workspace.tape();
          if (tape.tracks(inputs.get(0)) && !tape.tracks(outputs.get(0))) {
            throw new MissingGradient(block.site());
          }
          return outputs;
        });
  }

  /** Returns this step with a check of its signals' length, for which the last block is blamed. */
  Step expecting(IntSupplier length) {
    return rearranged(
        signal -> {
          if (signal.length() != length.getAsInt()) {
            throw new BlockFailure(
                lastSite(),
                "returned %d samples, where %d are needed"
                    .formatted(signal.length(), length.getAsInt()));
          }
          return signal;
        });
  }

  /** Returns this step, or in a frame that comes from a recording, that frame's waveform. */
  Step unlessRecorded() {
    return new Step(
        workspace, Optional.of(this), Optional.empty(), () -> workspace.recorded().orElseGet(this));
  }

  private Site lastSite() {
    return site.orElseGet(() -> before.orElseThrow().lastSite());
  }

  @Override
  public List<Signal> get() {
    return signals.get();
  }

  /** Returns the first block up to here whose output in this frame is not finite. */
  Optional<Site> firstNonFinite() {
    return before
        .flatMap(Step::firstNonFinite)
        .or(() -> site.filter(own -> signals.isComputed() && !isFinite(get())));
  }

  /** Returns the last block up to here that turned a finite gradient into one that is not. */
  Optional<Site> lastNonFiniteAdjoint() {
    boolean spoils = hasFiniteGradient() && !before.map(Step::hasFiniteGradient).orElse(true);
    return spoils ? site : before.flatMap(Step::lastNonFiniteAdjoint);
  }

  boolean hasFiniteGradient() {
    return !signals.isComputed()
        || isFinite(get().stream().map(signal -> workspace.tape().gradient(signal)).toList());
  }

  private static boolean isFinite(List<Signal> signals) {
    return signals.stream().allMatch(signal -> isFinite(signal.re()) && isFinite(signal.im()));
  }

  static boolean isFinite(float[] values) {
    if (Double.isFinite(Elementwise.sum(values))) {
      return true;
    }
    // Huge finite values can overflow the quick sum.
    for (float value : values) {
      if (!Float.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
