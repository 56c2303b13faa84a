/**
 * DFT-spread OFDM with spectral extension, and the windows that shape its spectrum. It uses the API
 * and the libraries.
 */
package org.waveloom.shaping.fdss;
