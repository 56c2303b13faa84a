package org.waveloom.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A request to one route.
 *
 * @param part what the group in the route's pattern matched
 * @param parameters those of the query
 */
public record Call(String part, Map<String, String> parameters, String body) {
  static Call of(String part, String query, String body) {
    Map<String, String> parameters = new HashMap<>();
    try {
      for (String pair : query.split("&", -1)) {
        String[] sides = pair.split("=", 2);
        if (sides.length == 2 && !sides[1].isEmpty()) {
          parameters.put(URLDecoder.decode(sides[0], UTF_8), URLDecoder.decode(sides[1], UTF_8));
        }
      }
    } catch (IllegalArgumentException malformed) {
      throw Refusal.malformed("The query is not URL-encoded: write % as %25.");
    }
    return new Call(part, parameters, body);
  }

  /** Returns a parameter, unless it is missing or empty. */
  public Optional<String> optional(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  /** Returns a parameter that must be there. */
  public String required(String name) {
    return optional(name).orElseThrow(() -> Refusal.malformed("Add ?" + name + "= to the route."));
  }

  /** Tells whether a parameter is {@code true}. */
  public boolean flag(String name) {
    return optional(name).filter("true"::equalsIgnoreCase).isPresent();
  }

  /** Returns a whole number from 0, which is also the default. */
  public int count(String name) {
    String text = optional(name).orElse("0");
    if (!text.matches("\\d{1,9}")) {
      throw Refusal.malformed(name + " is " + text + ", but must be a whole number from 0.");
    }
    return Integer.parseInt(text);
  }
}
