/**
 * Carrier recovery without pilots, by a search over test phases, and its differentiable form. This
 * package uses the API, the kernels, and the model files in {@code io}.
 */
package org.waveloom.recovery.bps;
