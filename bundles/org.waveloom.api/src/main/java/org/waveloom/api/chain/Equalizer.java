package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Signal;

/** Undoes interference between symbols. */
@ConsumerType
public interface Equalizer extends Block {
  /** Returns as many symbols as it was given, marked with the noise variance that they hold. */
  Signal equalize(Reception reception);
}
