package org.waveloom.api.metric;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code metric} implements. */
@ConsumerType
public interface MetricPlugin<P extends Record> extends Plugin<P, Metric> {}
