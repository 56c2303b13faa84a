package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code modulation} implements. */
@ConsumerType
public interface ModulationPlugin<P extends Record> extends Plugin<P, Modulation> {}
