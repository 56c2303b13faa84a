/**
 * Constellations whose points training moves. This package uses the API, and the file readers for
 * its models.
 */
package org.waveloom.modulation.learned;
