/**
 * Pulse shaping by FIR filters: designed, read from a file, or learned. Filtering and its adjoints
 * run on one loop, the band product, but long filters at the symbol rate go through the FFT. This
 * package uses the API, the kernels and the file readers.
 */
package org.waveloom.shaping.fir;
