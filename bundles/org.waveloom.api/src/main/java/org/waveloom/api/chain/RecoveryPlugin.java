package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code recovery} implements. */
@ConsumerType
public interface RecoveryPlugin<P extends Record> extends Plugin<P, Recovery> {}
