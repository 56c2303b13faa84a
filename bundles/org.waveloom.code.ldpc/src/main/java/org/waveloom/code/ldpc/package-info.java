/**
 * Low-density parity-check codes. A code describes its matrix as a {@code Graph} of circulants, and
 * one {@code Decoder} serves them all; only the classes named {@code Nr...} know of 5G. The package
 * uses the API and the kernels.
 */
package org.waveloom.code.ldpc;
