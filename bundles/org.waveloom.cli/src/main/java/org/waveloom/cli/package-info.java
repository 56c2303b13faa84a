/**
 * The command line: options in, tables and exit statuses out. It drives the engine, and finds the
 * other tools as services.
 */
package org.waveloom.cli;
