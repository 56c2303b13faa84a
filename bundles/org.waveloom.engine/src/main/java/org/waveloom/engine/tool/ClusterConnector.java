package org.waveloom.engine.tool;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.waveloom.engine.Plan;

/** The service that takes a plan to a cluster. */
public interface ClusterConnector {
  /** Returns the master that whatever started this program has chosen, if it has. */
  Optional<String> submittedTo();

  /** Connects, and sends the plan with all bundles that are installed now. */
  Cluster connect(String master, Plan plan, Consumer<String> announcer)
      throws IOException, InterruptedException;
}
