package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code channel} implements. */
@ConsumerType
public interface ChannelPlugin<P extends Record> extends Plugin<P, Channel> {}
