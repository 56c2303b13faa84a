package org.waveloom.engine.plan;

import java.util.List;
import org.waveloom.api.metric.Metric;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.Wired;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.MetricSpec;

/**
 * A variant at one set of values of its variables; all SNRs share it.
 *
 * @param link the link
 * @param metrics the metrics
 * @param use what workers wire it for
 * @param gauges those metrics once more, to turn sums into values away from the workers
 * @param independentParts how many parts of a frame are known to err independently
 * @param ordered whether a block has state, so that frames must run in order
 * @param modelLabel the axes that its model is for, in words; empty if there is at most one model
 */
public record Setting(
    LinkSpec link,
    List<MetricSpec> metrics,
    Assembly.Use use,
    List<Wired<Metric>> gauges,
    int independentParts,
    boolean ordered,
    String modelLabel) {}
