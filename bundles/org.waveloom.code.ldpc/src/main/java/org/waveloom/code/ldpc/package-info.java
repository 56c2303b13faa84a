/**
 * Low-density parity-check codes. A code describes its matrix as a {@code Graph} of circulants, and
 * one {@code Decoder} serves them all; only the classes named {@code Nr...} and {@code Dvb...} know
 * of a standard. The package uses the API and the libraries.
 */
package org.waveloom.code.ldpc;
