/**
 * Stand-ins for the host, so that a block can be tested alone, and access to the reference data.
 * The kit embeds the stand-ins for its contract suite, and copies them into new plugin projects, so
 * they use nothing but the API and the libraries.
 */
package org.waveloom.testing;
