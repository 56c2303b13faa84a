package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code code} implements. */
@ConsumerType
public interface CodePlugin<P extends Record> extends Plugin<P, Code> {}
