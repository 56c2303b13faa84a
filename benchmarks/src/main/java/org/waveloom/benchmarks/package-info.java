/**
 * Runs the benchmarks, and times whole systems. The benchmarks of loops lie in the packages of
 * their twins. Each takes the fastest loops that can run, so {@code -Dwaveloom.vector} chooses the
 * twin.
 */
package org.waveloom.benchmarks;
