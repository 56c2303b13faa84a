/**
 * Checks a variant by wiring every link that it will run, before any frame is simulated, and keeps
 * what the sweep and the training need of that.
 */
package org.waveloom.engine.plan;
