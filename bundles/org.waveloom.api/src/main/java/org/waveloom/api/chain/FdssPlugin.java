package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code fdss} implements. */
@ConsumerType
public interface FdssPlugin<P extends Record> extends Plugin<P, Fdss> {}
