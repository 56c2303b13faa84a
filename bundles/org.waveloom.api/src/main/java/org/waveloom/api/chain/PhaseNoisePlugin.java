package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code phase-noise} implements. */
@ConsumerType
public interface PhaseNoisePlugin<P extends Record> extends Plugin<P, PhaseNoise> {}
