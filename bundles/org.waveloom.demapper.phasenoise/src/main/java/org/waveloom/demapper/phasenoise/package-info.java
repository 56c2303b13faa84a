/**
 * Demappers that allow for the phase error which carrier recovery leaves. They measure it on each
 * frame's residual pilots, or predict it from the pilots' layout. This package uses the API and the
 * kernels.
 */
package org.waveloom.demapper.phasenoise;
