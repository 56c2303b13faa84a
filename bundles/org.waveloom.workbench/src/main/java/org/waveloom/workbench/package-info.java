/**
 * {@code waveloom serve}: the command and its routes. It drives the engine, and finds the other
 * tools as services. The pages are plain ES modules among the bundle's resources.
 */
package org.waveloom.workbench;
