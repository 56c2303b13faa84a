/**
 * Charts as SVG text, drawn without a display or fonts. A chart stands alone as a file, in light
 * colours; in a page, {@link org.waveloom.plot.Pen#darkStyle()} gives it dark ones. This package
 * uses only the API.
 */
@Export(attribute = "x-friends:=\"org.waveloom.report,org.waveloom.workbench\"")
@Version("1.1.0")
package org.waveloom.plot;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
