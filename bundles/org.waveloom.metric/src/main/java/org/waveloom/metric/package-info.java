/**
 * The built-in metrics: error rates and their theory, information rates, symbol errors, and the
 * power and spectrum of a waveform. They read a frame's trace, and use the API and the kernels.
 */
package org.waveloom.metric;
