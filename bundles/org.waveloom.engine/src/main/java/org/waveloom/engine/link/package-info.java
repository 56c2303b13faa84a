/**
 * Wires blocks into a link, and passes one frame through it on one thread. Simulation and training
 * both use this forward pass; each part of it is computed when first asked for.
 */
package org.waveloom.engine.link;
