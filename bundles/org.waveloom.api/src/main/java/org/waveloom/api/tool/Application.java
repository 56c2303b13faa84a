package org.waveloom.api.tool;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The command line, as a service. */
@ProviderType
public interface Application {
  /** The framework property that names the folder of the installation. */
  String HOME = "waveloom.home";

  /** Runs one command and returns its exit status. Interrupting the thread stops it cleanly. */
  int run(List<String> arguments, Terminal terminal);
}
