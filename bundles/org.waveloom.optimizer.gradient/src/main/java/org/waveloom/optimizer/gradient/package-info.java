/**
 * Gradient descent, and the augmented Lagrangian that makes any optimizer keep to limits. This
 * package uses the API alone.
 */
package org.waveloom.optimizer.gradient;
