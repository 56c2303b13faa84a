package org.waveloom.api.tool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** A scenario with the options of {@code waveloom run}. Each option returns this simulation. */
@ProviderType
public interface Simulation {
  /** Sets a YAML value, as {@code --set} does. */
  Simulation set(String path, String value);

  /** Names the output folder, which must hold no results; by default a new one under results/. */
  Simulation into(Path folder);

  /** Goes on from the checkpoint in the folder named by {@link #into}, if there is one. */
  Simulation resume();

  /** Sets the number of workers; by default one a core. */
  Simulation threads(int threads);

  /** Names a folder of {@code .java} and {@code .jar} plugins; by default ./plugins. */
  Simulation plugins(Path folder);

  /** Takes the notices, on any thread; by default they go to standard error. */
  Simulation notices(Consumer<String> reader);

  /**
   * Trains and sweeps, and writes the output folder.
   *
   * @throws org.waveloom.api.SetupException with every mistake in the scenario
   * @throws InterruptedException after it has written what it has counted
   */
  Findings run() throws IOException, InterruptedException;
}
