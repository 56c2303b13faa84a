/**
 * Constellations whose points and probabilities training moves, also as functions of the channel.
 * This package uses the API, the perceptron in {@code learn}, and the model files in {@code io}.
 */
package org.waveloom.modulation.learned;
