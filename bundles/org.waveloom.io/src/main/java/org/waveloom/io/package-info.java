/**
 * Reads users' files in the forms that they really have, and writes models. A file that cannot be
 * read with certainty gives a {@code SetupException} that names it, the line and the remedy. This
 * package uses only the API.
 */
@Export
@Version("1.1.0")
package org.waveloom.io;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
