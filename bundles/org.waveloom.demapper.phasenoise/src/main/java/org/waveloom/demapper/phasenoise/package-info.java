/**
 * Demappers that allow for the phase error which carrier recovery leaves, and measure it and the
 * noise on each frame's residual pilots. This package uses the API and the kernels.
 */
package org.waveloom.demapper.phasenoise;
