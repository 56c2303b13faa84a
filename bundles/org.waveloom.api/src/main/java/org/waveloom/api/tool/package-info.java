/**
 * The seam between the launcher and the tools. The launcher finds the command line as a service and
 * knows nothing else of it.
 */
@Export
@Version("1.1.0")
package org.waveloom.api.tool;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
