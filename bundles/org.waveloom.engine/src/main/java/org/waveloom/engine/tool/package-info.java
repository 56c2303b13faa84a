/**
 * The services through which tools use each other, and what all that drive a run need: scenarios,
 * plugins and an output folder. They are not for plugins.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
package org.waveloom.engine.tool;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
