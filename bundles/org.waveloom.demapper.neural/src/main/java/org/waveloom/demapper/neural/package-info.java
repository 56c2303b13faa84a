/**
 * A demapper that assumes nothing about the channel and learns its LLRs. This package uses the API,
 * the perceptron in {@code learn}, and the model files in {@code io}.
 */
package org.waveloom.demapper.neural;
