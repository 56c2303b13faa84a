/**
 * Stand-ins for the host, so that a block can be tested alone, and access to the reference data.
 * The product never uses this package.
 */
package org.waveloom.testing;
