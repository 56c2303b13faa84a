package org.waveloom.kit.loading;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.waveloom.engine.tool.PluginFolder;
import org.waveloom.engine.tool.PluginLoader;

/** Opens folders of plugins. */
@Component
public final class FolderLoader implements PluginLoader {
  private final BundleContext context;

  /** Creates the service. */
  @Activate
  public FolderLoader(BundleContext context) {
    this.context = context;
  }

  @Override
  public PluginFolder open(Path folder, Consumer<String> announcer) {
    PluginFolder opened = new OpenFolder(folder, context, announcer);
    opened.refresh();
    return opened;
  }
}
