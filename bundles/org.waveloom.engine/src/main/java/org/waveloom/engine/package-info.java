/**
 * The engine's entry points: a plan is a scenario whose links have all been wired once, and a run
 * trains and sweeps it. The tools use this package; it reaches plugins only through the catalog.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
package org.waveloom.engine;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
