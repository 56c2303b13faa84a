/**
 * The contract suite behind {@code waveloom check}. A rig says how a block of one kind is driven
 * through a frame; the clauses that all kinds share then need no knowledge of the kind.
 */
package org.waveloom.kit.contract;
