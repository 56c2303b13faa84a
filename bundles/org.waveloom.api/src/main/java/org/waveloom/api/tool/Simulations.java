package org.waveloom.api.tool;

import org.osgi.annotation.versioning.ProviderType;

/** The engine, as a service for a program that embeds it. */
@ProviderType
public interface Simulations {
  /** Names a scenario: a YAML file, or else a built-in one. */
  Simulation load(String scenario);
}
