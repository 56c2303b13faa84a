/**
 * The commands {@code transmit} and {@code receive}, which connect a scenario's link to instruments
 * through files. They use the libraries and the host, and reach plugins only through the engine.
 */
package org.waveloom.instrument;
