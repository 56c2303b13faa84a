package org.waveloom.workbench.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of routes. */
public final class Router {
  /** What answers a route. */
  public interface Handler {
    /** Answers a call that has passed all checks. */
    Reply answer(Call call) throws IOException, InterruptedException;
  }

  private record Route(String method, Pattern path, Handler handler) {}

  private final List<Route> routes = new ArrayList<>();

  /** Adds a route, given as a method, a blank, and a pattern with at most one group. */
  public Router on(String route, Handler handler) {
    String[] parts = route.split(" ", 2);
    routes.add(new Route(parts[0], Pattern.compile(parts[1]), handler));
    return this;
  }

  Reply answer(String method, String path, @Nullable String query, String body)
      throws IOException, InterruptedException {
    List<String> others = new ArrayList<>();
    for (Route route : routes) {
      Matcher match = route.path().matcher(path);
      if (match.matches()) {
        if (route.method().equals(method)) {
          String part = match.groupCount() > 0 ? match.group(1) : "";
          return route.handler().answer(Call.of(part, query == null ? "" : query, body));
        }
        others.add(route.method());
      }
    }
    throw others.isEmpty()
        ? Refusal.missing("There is no route " + path + ". See docs/workbench.md.")
        : new Refusal(
            HttpServletResponse.SC_METHOD_NOT_ALLOWED,
            path + " takes " + String.join(" or ", others) + ".");
  }
}
