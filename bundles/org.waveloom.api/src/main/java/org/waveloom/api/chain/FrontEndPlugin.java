package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Plugin;

/** The service that a plugin of the kind {@code front-end} implements. */
@ConsumerType
public interface FrontEndPlugin<P extends Record> extends Plugin<P, FrontEnd> {}
