/**
 * Demappers that take all that is left after carrier recovery for circular Gaussian noise of the
 * known variance. This package uses the API and the kernels.
 */
package org.waveloom.demapper.gaussian;
