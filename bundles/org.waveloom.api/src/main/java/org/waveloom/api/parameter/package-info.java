/**
 * Annotations that declare a plugin's parameters, once, on the components of a record. Validation,
 * {@code waveloom plugins} and the JSON Schema all come from them.
 *
 * <p>A component {@code rollOff} is the parameter {@code roll-off}. Its type is {@code int}, {@code
 * long}, {@code double}, {@code boolean}, {@code String}, {@link
 * org.waveloom.api.parameter.Schedule}, an enum ({@code SUM_PRODUCT} is written {@code
 * sum-product}), a {@code Path} to an existing file or folder, another such record, or a block of
 * any kind, which the scenario configures in place. It may be wrapped in a {@code List}, or in an
 * {@code Optional} if it can be left out and has no default.
 */
@Export
@Version("1.1.0")
package org.waveloom.api.parameter;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
