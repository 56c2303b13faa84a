/**
 * Carrier recovery from known symbols. It works with any pilot layout that has tracking pilots.
 * This package uses only the API and the kernels.
 */
package org.waveloom.recovery.pilot;
