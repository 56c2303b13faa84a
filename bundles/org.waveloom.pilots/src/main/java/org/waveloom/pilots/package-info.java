/**
 * Layouts of known symbols. They only say where pilots lie and what they are: the host inserts and
 * removes them. This package uses only the API.
 */
package org.waveloom.pilots;
