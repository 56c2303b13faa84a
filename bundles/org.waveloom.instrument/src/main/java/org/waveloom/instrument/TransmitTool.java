package org.waveloom.instrument;

import java.util.List;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.tool.Command;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.PluginLoader;

/** Adds {@code transmit} to the command line. */
@Component
public final class TransmitTool implements Command {
  private final BundleContext context;
  private final List<PluginLoader> loaders;

  /** Creates the service. */
  @Activate
  public TransmitTool(
      BundleContext context,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<PluginLoader> loaders) {
    this.context = context;
    this.loaders = List.copyOf(loaders);
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new TransmitCommand(new Host(context, terminal, loaders.stream().findFirst()));
  }
}
