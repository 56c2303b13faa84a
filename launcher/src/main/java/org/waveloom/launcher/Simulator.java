package org.waveloom.launcher;

import java.io.IOException;
import java.util.List;
import org.osgi.framework.BundleException;
import org.waveloom.api.tool.Simulation;
import org.waveloom.api.tool.Simulations;

/**
 * Waveloom within another Java program, which has the installation's {@code lib/*} on its class
 * path and runs with {@code --add-modules=jdk.incubator.vector}.
 */
public final class Simulator implements AutoCloseable {
  private final Platform platform;

  private Simulator(Platform platform) {
    this.platform = platform;
  }

  /** Starts the framework with the configured features. */
  public static Simulator start() throws IOException {
    try {
      return new Simulator(Platform.start(Installation.ofThisJar(), new Request(List.of("run"))));
    } catch (BundleException damaged) {
      throw new IOException("Waveloom cannot start: " + damaged.getMessage(), damaged);
    }
  }

  /** Names a scenario: a YAML file, or else a built-in one. */
  public Simulation load(String scenario) {
    return platform.service(Simulations.class).load(scenario);
  }

  @Override
  public void close() throws IOException {
    try {
      platform.close();
    } catch (BundleException failure) {
      throw new IOException(failure);
    }
  }
}
