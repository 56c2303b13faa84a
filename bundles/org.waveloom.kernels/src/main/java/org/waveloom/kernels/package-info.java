/**
 * Numerical primitives that several plugins share. Each hot loop has a vector form and a scalar
 * twin that gives the same bits. This package uses only the API.
 */
@Export
@Version("1.1.0")
package org.waveloom.kernels;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
