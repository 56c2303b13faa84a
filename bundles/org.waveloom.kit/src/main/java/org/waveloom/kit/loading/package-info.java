/**
 * Turns the files of a plugins folder into running bundles, and follows their changes. A new
 * version is tried beside the old one, which stops only once the new one is known to work.
 */
package org.waveloom.kit.loading;
