package org.waveloom.cluster;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.waveloom.cluster.executor.Outpost;
import org.waveloom.engine.Deputy;
import org.waveloom.scenario.plugin.Catalog;

/**
 * Turns a packed plan and a folder into what serves orders. The {@link Outpost} calls it from
 * outside the framework, so it is a service in the JDK's own types.
 */
@Component(property = Outpost.SERVICE)
public final class Reception implements BiFunction<byte[], Path, UnaryOperator<byte[]>> {
  private final BundleContext context;

  /** Creates the service. */
  @Activate
  public Reception(BundleContext context) {
    this.context = context;
  }

  @Override
  public UnaryOperator<byte[]> apply(byte[] plan, Path folder) {
    try {
      Deputy deputy = new Deputy(plan, folder, Catalog.of(context));
      return order -> serve(deputy, order);
    } catch (InterruptedException killed) {
      throw cancelled();
    }
  }

  private static byte[] serve(Deputy deputy, byte[] order) {
    try {
      return deputy.serve(order);
    } catch (InterruptedException killed) {
      throw cancelled();
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("Spark has ended the task");
  }
}
