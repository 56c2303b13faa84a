package org.waveloom.engine.sweep;

import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.statistics.Sums;

/**
 * What one series gave on consecutive frames.
 *
 * @param start the first frame
 * @param end the frame after the last
 * @param wrongWords the errors that the stop rule counts
 * @param sums for each metric
 * @param figures plots of the link, with the batch that holds frame 0
 * @param failure why there are no sums, if a block failed
 */
record Batch(
    long start,
    long end,
    long wrongWords,
    List<Sums> sums,
    List<Figure> figures,
    Optional<Failure> failure) {}
