package org.waveloom.scenario.plugin;

import java.util.Optional;
import org.waveloom.scenario.text.DecimalCommas;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.Variables;
import org.waveloom.scenario.text.YamlWriter;

/** What reading a value needs: the plugins that it may name, and somewhere to report mistakes. */
public record Reading(Catalog catalog, Problems problems) {
  /** Reports a mistake and returns nothing. */
  public <T> Optional<T> reject(Place place, String message) {
    problems.add(place, message);
    return Optional.empty();
  }

  /** Reports a value that is not what a parameter takes, and returns nothing. */
  public <T> Optional<T> mismatch(Node node, String name, String expected) {
    Optional<String> variable = Variables.name(node);
    return reject(
        node.place(),
        variable.isPresent()
            ? "$%s has no value: add \"%1$s\" to sweep.".formatted(variable.get())
            : "%s is %s, but must be %s.".formatted(name, YamlWriter.line(node), expected));
  }

  /** Reports a value such as 2,5 in a place that takes one number or several. */
  public boolean mayBeTwoNumbers(Node node, String name) {
    Optional<String> complaint = DecimalCommas.listed(node, name);
    complaint.ifPresent(message -> problems.add(node.place(), message));
    return complaint.isPresent();
  }
}
