package org.waveloom.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes configured blocks. A plugin is a Declarative Services component that implements the service
 * interface of its kind and carries a {@link Type}.
 *
 * <p>Each worker thread creates its own block, so a block may keep scratch space but shares nothing
 * mutable. What it returns must depend on its input and its {@link Frame} alone: frames reach it in
 * any order, unless it declares state by {@link Wiring#remember}.
 *
 * @param <P> the record that declares the parameters; see {@code org.waveloom.api.parameter}
 * @param <B> the block of this kind
 */
@ConsumerType
public interface Plugin<P extends Record, B extends Block> {
  /**
   * Creates a block from parameters that already lie within their declared ranges.
   *
   * @throws SetupException if the parameters do not fit each other or the link
   */
  B create(P parameters, Wiring link);
}
