package org.waveloom.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Variables;

/**
 * One version of the link. It is read anew for each set of values of its variables.
 *
 * @param name the user's name for it
 * @param link its slots, with those of the scenario's link that it does not replace
 * @param metrics the scenario's metrics
 * @param train its training, if the scenario or the variant has any
 * @param ownTraining whether that is the variant's own
 * @param candidate whether {@code compare} added it, so that it is left out if it cannot run
 * @param loans its blocks that take their weights from other variants
 * @param place where it was written
 */
public record Variant(
    String name,
    Node.Mapping link,
    Node metrics,
    Optional<Node> train,
    boolean ownTraining,
    boolean candidate,
    List<Loan> loans,
    Place place) {

  /** Returns the link for some values of the variables. */
  public LinkSpec link(Map<String, Node> variables, Reading reading) {
    return LinkSpec.read(Variables.replace(link, variables), reading);
  }

  /** Returns the metrics for some values of the variables. */
  public List<MetricSpec> metrics(Map<String, Node> variables, Reading reading) {
    return MetricSpec.readAll(Variables.replace(metrics, variables), Set.of(), reading);
  }

  /** Returns the stages of its training, in order. */
  public List<Stage> stages() {
    return train.map(Node::asList).orElse(List.of()).stream()
        .map(stage -> new Stage(stage, link))
        .toList();
  }

  /** Returns the variables in its link and metrics. */
  public Set<String> variables() {
    Set<String> names = new LinkedHashSet<>(Variables.usedIn(link).keySet());
    names.addAll(Variables.usedIn(metrics).keySet());
    return names;
  }

  /** Returns a line for each slot that is filled, in the order of the chain. */
  public Map<String, String> summary() {
    return LinkSpec.summary(link);
  }
}
