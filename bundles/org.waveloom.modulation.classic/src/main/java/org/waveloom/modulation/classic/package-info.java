/**
 * Fixed constellations: QAM, PSK, the APSK of DVB-S2 and S2X, and those from users' files. This
 * package uses the API and the file readers.
 */
package org.waveloom.modulation.classic;
