/**
 * Runs batches of frames on all cores. Batches are merged, and the stop rule is applied, in frame
 * order, so the counts do not depend on threads or on what else is running.
 */
package org.waveloom.engine.sweep;
