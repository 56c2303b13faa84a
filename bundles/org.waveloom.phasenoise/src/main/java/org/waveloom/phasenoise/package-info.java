/**
 * Models of an oscillator's phase noise, and the channel that applies one to a signal. A level is
 * the single-sideband L(f) in dBc/Hz, which is the two-sided spectral density of the phase. This
 * package uses the API, the kernels and the file readers.
 */
package org.waveloom.phasenoise;
