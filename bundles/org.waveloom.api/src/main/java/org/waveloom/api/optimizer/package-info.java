/**
 * The extension point for training methods. An optimizer sees the learned blocks as one vector of
 * numbers, and the link as a noisy function of it.
 */
@Export
@Version("1.1.0")
package org.waveloom.api.optimizer;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
