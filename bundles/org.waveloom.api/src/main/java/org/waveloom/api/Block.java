package org.waveloom.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** One configured part of a link, as a {@link Plugin} creates it. */
@ConsumerType
public interface Block {
  /** Returns plots of this block for the report, such as an impulse response. */
  default List<Figure> figures() {
    return List.of();
  }

  /**
   * Returns values of this block that a metric asks for by name, such as a window's gains. They may
   * be tracked by the tape.
   */
  default Optional<float[]> expose(String name, Frame frame) {
    return Optional.empty();
  }

  /** Writes what this block learned, as files in the model's folder, which exists. */
  default void save(Path folder) throws IOException {}
}
