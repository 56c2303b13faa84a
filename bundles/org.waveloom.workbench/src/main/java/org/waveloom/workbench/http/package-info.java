/**
 * HTTP on loopback: Jetty's set-up, the checks that every request must pass, and the table of
 * routes. It knows nothing of links or runs.
 */
package org.waveloom.workbench.http;
