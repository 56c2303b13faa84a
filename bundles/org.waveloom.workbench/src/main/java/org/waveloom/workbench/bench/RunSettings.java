package org.waveloom.workbench.bench;

import java.time.Duration;
import java.util.function.Consumer;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.workbench.draft.Grounds;

/**
 * What all runs of one workbench have in common.
 *
 * @param announcer takes notices for the terminal, on any thread
 */
public record RunSettings(
    Grounds grounds,
    int threads,
    Duration hangLimit,
    ResultWriter writer,
    Consumer<String> announcer) {}
