/**
 * Sums over frames, and the 95 % intervals, paired differences and crossings that follow from them.
 * Frames are independent; nothing is assumed about errors within one.
 */
package org.waveloom.engine.statistics;
