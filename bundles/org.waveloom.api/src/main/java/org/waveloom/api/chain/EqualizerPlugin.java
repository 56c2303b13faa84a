package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code equalizer} implements. */
@ConsumerType
public interface EqualizerPlugin<P extends Record> extends Plugin<P, Equalizer> {}
