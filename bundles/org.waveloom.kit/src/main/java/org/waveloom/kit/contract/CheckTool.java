package org.waveloom.kit.contract;

import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.tool.Command;
import org.waveloom.engine.tool.PluginLoader;

/** Adds {@code check} to the command line. */
@Component
public final class CheckTool implements Command {
  private final BundleContext context;
  private final PluginLoader loader;

  /** Creates the service. */
  @Activate
  public CheckTool(BundleContext context, @Reference PluginLoader loader) {
    this.context = context;
    this.loader = loader;
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new CheckCommand(context, loader, terminal);
  }
}
