package org.waveloom.engine.link;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Buffers;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.learn.GradientTape;
import org.waveloom.scenario.Snr;
import org.waveloom.scenario.text.ScenarioException;

/** One thread's buffers, its tape, the frame that it is on, and the block that it is in. */
public final class Workspace {
  private final Buffers buffers = new Buffers();
  private final GradientTape tape = new GradientTape(buffers);
  private final Tape guardedTape = new GuardedTape();
  private long epoch;
  private long address;
  private long index;
  private Optional<Snr> snr = Optional.empty();
  private OptionalDouble training = OptionalDouble.empty();
  private Optional<List<Signal>> recorded = Optional.empty();
  private volatile @Nullable Call call;

  /** One call into a plugin. A watchdog tells calls apart by identity. */
  static final class Call {
    final Site site;

    Call(Site site) {
      this.site = site;
    }
  }

  /**
   * Starts a frame of the sweep point, or the step, at an address. All earlier buffers are reused.
   */
  public void begin(long pointAddress, long frame, Optional<Snr> level) {
    tape.clear();
    buffers.recycle();
    epoch++;
    address = RandomStreams.address(pointAddress, frame);
    index = frame;
    snr = level;
    recorded = Optional.empty();
  }

  /** Puts a waveform from outside in place of what this frame's front end would receive. */
  void insert(Signal waveform) {
    recorded = Optional.of(List.of(waveform));
  }

  Optional<List<Signal>> recorded() {
    return recorded;
  }

  /** Says how far the training is whose frames follow; none for frames that are evaluated. */
  public void setTraining(OptionalDouble progress) {
    training = progress;
  }

  OptionalDouble training() {
    return training;
  }

  /**
   * Calls into a plugin.
   *
   * @throws BlockFailure in place of whatever it throws
   */
  public <T> T call(Site site, Supplier<T> work) {
    Call outer = call;
    call = new Call(site);
    try {
      T result = work.get();
      if (result == null) {
        throw new BlockFailure(site, "returned null");
      }
      return result;
    } catch (BlockFailure | MissingGradient | ScenarioException inner) {
      throw inner;
    } catch (SetupException mistake) {
      throw new BlockFailure(site, mistake);
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError thrown) {
      throw new BlockFailure(site, thrown);
    } finally {
      call = outer;
    }
  }

  /** Calls into a plugin for no result. */
  public void run(Site site, Runnable work) {
    call(
        site,
        () -> {
          work.run();
          return true;
        });
  }

  /** Does the host's own work on behalf of a plugin, whose time is not held against that plugin. */
  public void outside(Runnable work) {
    Call plugin = call;
    call = null;
    try {
      work.run();
    } finally {
      call = plugin == null ? null : new Call(plugin.site);
    }
  }

  /** Returns the tape. */
  public GradientTape tape() {
    return tape;
  }

  /**
   * Returns the tape as blocks see it: an adjoint that fails is blamed on the block that recorded
   * it.
   */
  Tape guardedTape() {
    return guardedTape;
  }

  private final class GuardedTape implements Tape {
    @Override
    public boolean tracks(float[] values) {
      return tape.tracks(values);
    }

    @Override
    public void record(float[][] outputs, Runnable adjoint) {
      Call recorder = call;
      tape.record(outputs, recorder == null ? adjoint : () -> run(recorder.site, adjoint));
    }

    @Override
    public float[] gradient(float[] values) {
      return tape.gradient(values);
    }
  }

  @Nullable Call currentCall() {
    return call;
  }

  Buffers buffers() {
    return buffers;
  }

  long epoch() {
    return epoch;
  }

  long address() {
    return address;
  }

  long index() {
    return index;
  }

  Optional<Snr> snr() {
    return snr;
  }
}
