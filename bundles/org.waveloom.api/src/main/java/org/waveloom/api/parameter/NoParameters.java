package org.waveloom.api.parameter;

/** The parameters of a plugin that has none. */
public record NoParameters() {}
