package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code shaping} implements. */
@ConsumerType
public interface ShapingPlugin<P extends Record> extends Plugin<P, Shaping> {}
