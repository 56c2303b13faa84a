/**
 * The extension point for figures of merit. A metric adds up sums frame by frame; the host merges
 * them, and derives intervals and paired differences.
 */
@Export
@Version("1.1.0")
package org.waveloom.api.metric;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
