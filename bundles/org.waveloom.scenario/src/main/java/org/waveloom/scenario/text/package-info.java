/**
 * A scenario as a tree of text in which every node knows its place, and the problems found in it.
 * This package knows nothing of plugins.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
package org.waveloom.scenario.text;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
