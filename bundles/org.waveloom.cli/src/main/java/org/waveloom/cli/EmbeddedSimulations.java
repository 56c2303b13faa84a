package org.waveloom.cli;

import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.waveloom.api.tool.Simulation;
import org.waveloom.api.tool.Simulations;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.PluginLoader;

/** Offers {@code run} to a Java program. */
@Component
public final class EmbeddedSimulations implements Simulations {
  private final Host host;
  private final ResultWriter writer;

  /** Creates the service from the tools that are installed. */
  @Activate
  public EmbeddedSimulations(
      BundleContext context,
      @Reference ResultWriter writer,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<PluginLoader> loaders) {
    Terminal terminal = new Terminal(System.out, System.err, Path.of("").toAbsolutePath(), false);
    this.host = new Host(context, terminal, loaders.stream().findFirst());
    this.writer = writer;
  }

  @Override
  public Simulation load(String scenario) {
    return new EmbeddedSimulation(host, writer, scenario);
  }
}
