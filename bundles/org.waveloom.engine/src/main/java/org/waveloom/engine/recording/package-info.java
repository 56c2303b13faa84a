/**
 * Runs a link's two ends apart: it makes the frames for a generator, and evaluates those that the
 * front end finds in a recording. It uses the link and the statistics of a sweep.
 */
package org.waveloom.engine.recording;
