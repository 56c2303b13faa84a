package org.waveloom.scenario;

import java.util.List;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.text.Node;

/**
 * One stage of training for one model.
 *
 * @param optimizer the method
 * @param objectives metrics, each of which may have a {@code weight}
 * @param constraints metrics, each with {@code max} or {@code min}
 * @param draw what changes from frame to frame
 * @param batch the work in a step
 * @param steps the steps
 * @param warmUp the steps that first fit randomly started weights alone
 * @param only the slots to train; all if there are none
 * @param written what the scenario says
 */
public record StageSpec(
    BlockSpec optimizer,
    List<MetricSpec> objectives,
    List<MetricSpec> constraints,
    Draw draw,
    BatchSize batch,
    int steps,
    int warmUp,
    List<String> only,
    Node.Mapping written) {}
