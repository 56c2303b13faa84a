/**
 * Runs a plan on Apache Spark, which schedules and carries the engine's orders. Spark is no bundle
 * and no dependency of the build: it is found or fetched when asked for, and called by name.
 */
package org.waveloom.cluster;
