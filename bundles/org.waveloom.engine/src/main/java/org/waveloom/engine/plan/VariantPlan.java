package org.waveloom.engine.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.InstalledPlugin;

/**
 * A checked variant.
 *
 * @param variant what the scenario says
 * @param fingerprint the same for two plans only if they give the same counts at the same point
 * @param settings by the key of each sweep point; none if it has failed
 * @param courses the training of each of its models
 * @param plugins the plugins that it uses
 * @param usesSweptNoise whether the sweep's SNR has an effect on it
 * @param notices what its blocks want the user to know
 * @param failure how a plugin failed while it was created, if one did
 */
public record VariantPlan(
    Variant variant,
    String fingerprint,
    Map<String, Setting> settings,
    List<Course> courses,
    Set<InstalledPlugin> plugins,
    boolean usesSweptNoise,
    List<String> notices,
    Optional<Failure> failure) {}
