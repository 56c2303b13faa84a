package org.waveloom.api.optimizer;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code optimizer} implements. */
@ConsumerType
public interface OptimizerPlugin<P extends Record> extends Plugin<P, Optimizer> {}
