package org.waveloom.kernels;

import org.waveloom.api.Signal;

/**
 * For each label, the elliptical Gaussian cloud in which its symbols are received:
 *
 * <pre>−ln p(r|label) = along · a² + across · b² + offset</pre>
 *
 * <p>Here a and b are the parts of r − centre along the cloud's axis and across it.
 *
 * @param centres the middle of each cloud
 * @param axes the direction of each axis, of any length; zero stands for the real axis
 * @param along 1 / (2 variance) along the axis; not negative
 * @param across 1 / (2 variance) across the axis; not negative
 * @param offsets the part of the density's normalisation that differs between labels
 * @param polar whether imaginary parts are angles, whose differences are taken within ±π
 */
public record Clouds(
    Signal centres, Signal axes, float[] along, float[] across, float[] offsets, boolean polar) {}
