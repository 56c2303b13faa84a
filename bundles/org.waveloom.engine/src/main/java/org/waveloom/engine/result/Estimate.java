package org.waveloom.engine.result;

/**
 * A value with its 95 % interval. An error rate without errors is 0 with {@code high} above it. A
 * single frame bounds nothing: the interval is then infinite.
 *
 * @param samples the bits, symbols or samples that the value rests on
 */
public record Estimate(double value, double low, double high, long samples) {}
