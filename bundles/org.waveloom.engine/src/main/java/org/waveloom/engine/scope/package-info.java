/**
 * Plots of a single frame: samples, spectrum, phase and LLRs. They read a wired link, and need no
 * help from its plugins.
 */
package org.waveloom.engine.scope;
