package org.waveloom.kit.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in plain words why a bundle does not resolve. */
final class Needs {
  private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)");
  private static final Pattern VERSION = Pattern.compile("\\(version>?=([^)]+)");

  private final FrameworkWiring framework;
  private final Isolation isolation;

  Needs(FrameworkWiring framework, Isolation isolation) {
    this.framework = framework;
    this.isolation = isolation;
  }

  String unmetBy(Bundle bundle) {
    String reasons =
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
            .filter(this::isUnmet)
            .map(this::explain)
            .distinct()
            .limit(3)
            .collect(Collectors.joining(" Also, "));
    return reasons.isEmpty()
        ? "the packages that it imports do not fit together. Embed the libraries that it needs."
        : reasons;
  }

  private boolean isUnmet(BundleRequirement requirement) {
    if (directive(requirement, Constants.RESOLUTION_DIRECTIVE).matches("optional|dynamic")
        || directive(requirement, Constants.EFFECTIVE_DIRECTIVE).equals("active")) {
      return false;
    }
    Collection<BundleCapability> offers = new ArrayList<>(framework.findProviders(requirement));
    isolation.filterMatches(requirement, offers);
    return offers.isEmpty();
  }

  private String explain(BundleRequirement requirement) {
    String filter = directive(requirement, Constants.FILTER_DIRECTIVE);
    String version = find(VERSION, filter);
    return switch (requirement.getNamespace()) {
      case PackageNamespace.PACKAGE_NAMESPACE -> explainPackage(find(PACKAGE, filter), version);
      case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
          "it needs Java %s, but this is Java %s. Compile it with --release 17."
              .formatted(version, Runtime.version().feature());
      default ->
          "it needs the %s %s, which this Waveloom does not have."
              .formatted(requirement.getNamespace(), filter);
    };
  }

  private String explainPackage(String name, String wanted) {
    Optional<Version> installed = installedVersion(name);
    if (installed.isEmpty()) {
      return name.startsWith("jdk.incubator")
          ? "it needs the Vector API, which this Java does not offer."
          : "it needs the package %s, which Waveloom does not provide. Embed that library in the plugin's jar."
              .formatted(name);
    }
    return "it was built for version %s of %s, but this Waveloom has %s. Build it again against this installation."
        .formatted(wanted, name.startsWith("org.waveloom.api") ? "the API" : name, installed.get());
  }

  private Optional<Version> installedVersion(String name) {
    return Arrays.stream(framework.getBundle().getBundleContext().getBundles())
        .filter(bundle -> !isolation.covers(bundle))
        .flatMap(bundle -> Optional.ofNullable(bundle.adapt(BundleRevision.class)).stream())
        .flatMap(
            revision ->
                revision.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream())
        .map(BundleCapability::getAttributes)
        .filter(export -> name.equals(export.get(PackageNamespace.PACKAGE_NAMESPACE)))
        .map(export -> (Version) export.getOrDefault("version", Version.emptyVersion))
        .findFirst();
  }

  private static String directive(BundleRequirement requirement, String name) {
    return requirement.getDirectives().getOrDefault(name, "");
  }

  private static String find(Pattern pattern, String filter) {
    Matcher matcher = pattern.matcher(filter);
    return matcher.find() ? matcher.group(1) : "";
  }
}
