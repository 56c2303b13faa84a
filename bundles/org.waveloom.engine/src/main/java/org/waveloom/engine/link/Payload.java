package org.waveloom.engine.link;

import java.util.List;

/**
 * What one polarisation of a frame carries.
 *
 * @param labels one for each data position
 * @param information the bits of each codeword; none if labels were drawn directly
 */
record Payload(int[] labels, List<byte[]> information) {}
