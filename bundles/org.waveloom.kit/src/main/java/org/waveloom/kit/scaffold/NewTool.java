package org.waveloom.kit.scaffold;

import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.tool.Command;
import org.waveloom.engine.tool.PluginLoader;

/** Adds {@code new} to the command line. */
@Component
public final class NewTool implements Command {
  private final BundleContext context;
  private final PluginLoader loader;

  /** Creates the service. */
  @Activate
  public NewTool(BundleContext context, @Reference PluginLoader loader) {
    this.context = context;
    this.loader = loader;
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new NewCommand(context, loader, terminal);
  }
}
