/**
 * The installed plugins and their declared parameters. It reads a node of text into a block's
 * specification, and describes the same declarations for help and for the JSON Schema.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
package org.waveloom.scenario.plugin;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
