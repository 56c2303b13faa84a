/**
 * Impairments of a radio channel, each an entry of the scenario's channel list. This package uses
 * only the API and the kernels.
 */
package org.waveloom.channel.radio;
