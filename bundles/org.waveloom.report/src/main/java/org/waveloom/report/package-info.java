/**
 * Writes a run's output folder: tables as CSV, everything as JSON, and a report as one HTML file.
 * It uses the engine's results and the libraries, and is reached only as a service.
 */
package org.waveloom.report;
