/**
 * Reverse-mode differentiation: the tape on which blocks record their adjoints. This package uses
 * the API and the kernels.
 */
@Export
@Version("1.1.0")
package org.waveloom.learn;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
