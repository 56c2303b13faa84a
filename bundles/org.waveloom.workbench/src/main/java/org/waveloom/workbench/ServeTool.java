package org.waveloom.workbench;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.result.ResultViews;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.tool.Command;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.PluginLoader;

/** Adds {@code waveloom serve} to the command line. */
@Component
public final class ServeTool implements Command {
  private final BundleContext context;
  private final PluginLoader loader;
  private final ResultWriter writer;
  private final ResultViews views;

  /** Creates the service from the other tools. */
  @Activate
  public ServeTool(
      BundleContext context,
      @Reference PluginLoader loader,
      @Reference ResultWriter writer,
      @Reference ResultViews views) {
    this.context = context;
    this.loader = loader;
    this.writer = writer;
    this.views = views;
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new ServeCommand(new Host(context, terminal, Optional.of(loader)), writer, views);
  }
}
