package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.PilotLayout;

/** Supplies the known symbols. The host inserts and removes them, and the cyclic prefix. */
@ConsumerType
public interface Pilots extends Block {
  /** Returns the layout of one block. */
  PilotLayout layout();
}
