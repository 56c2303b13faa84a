/**
 * What every plugin works with: its declaration, the wiring that it is created in, and the signals
 * and frames that it processes. This package uses nothing else of Waveloom.
 */
@Export
@Version("1.1.0")
package org.waveloom.api;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
