/**
 * Trains a variant's weights through the same forward pass that the sweep uses. A step's frames run
 * on any threads and are added in order, so the model does not depend on the thread count.
 */
package org.waveloom.engine.training;
