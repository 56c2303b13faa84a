/**
 * What a run found, as plain values, and the service that writes them down. The tools read this
 * package; plugins do not see it.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
package org.waveloom.engine.result;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
