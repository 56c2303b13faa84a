/**
 * The extension points of the chain: for each kind, the service that a plugin implements and the
 * block that it creates. Blocks work on one polarisation at a time unless they ask for all.
 */
@Export
@Version("1.1.0")
package org.waveloom.api.chain;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
