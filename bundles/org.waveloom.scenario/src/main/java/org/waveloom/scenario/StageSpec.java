package org.waveloom.scenario;

import java.util.List;
import java.util.Optional;
import org.waveloom.api.parameter.Schedule;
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
 * @param data its finite data set, if it has one
 * @param sparsity the share of the prunable weights to set to zero, if any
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
    Optional<DataSpec> data,
    Optional<Schedule> sparsity,
    int warmUp,
    List<String> only,
    Node.Mapping written) {}
