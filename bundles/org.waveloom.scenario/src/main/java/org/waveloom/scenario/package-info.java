/**
 * Turns a scenario's text into a checked plan: variants, sweep, targets, stop rule and training. It
 * is exported to the engine and the tools, not to plugins.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
package org.waveloom.scenario;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
