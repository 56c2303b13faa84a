/**
 * Pulse shaping by real FIR filters: designed, read from a file, or learned. Filtering and its
 * adjoints all run on one loop, the band product. This package uses the API, the kernels and the
 * file readers.
 */
package org.waveloom.shaping.fir;
