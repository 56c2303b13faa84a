package org.waveloom.engine.link;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of the forward pass, computed at most once a frame however many variants ask for it. */
final class Memo<T> implements Supplier<T> {
  private final Workspace workspace;
  private final Supplier<T> work;
  private long epoch;
  private @Nullable T value;

  Memo(Workspace workspace, Supplier<T> work) {
    this.workspace = workspace;
    this.work = work;
  }

  @Override
  public T get() {
    if (value == null || epoch != workspace.epoch()) {
      value = work.get();
      epoch = workspace.epoch();
    }
    return value;
  }

  /** Tells whether this frame has needed it. */
  boolean isComputed() {
    return value != null && epoch == workspace.epoch();
  }
}
