/**
 * Amplified optical fibre by the split-step method, with dispersion compensation and resampling.
 * This package uses the API and the kernels.
 */
package org.waveloom.channel.fibre;
