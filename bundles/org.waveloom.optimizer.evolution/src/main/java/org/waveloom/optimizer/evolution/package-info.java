/**
 * Optimization from the loss alone, for links with a block that has no gradient. This package uses
 * the API and Commons Math.
 */
package org.waveloom.optimizer.evolution;
