package org.waveloom.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSerializer;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An answer.
 *
 * @param policy its Content-Security-Policy
 */
public record Reply(int status, String type, String policy, byte[] body) {
  private static final String OWN_PAGE =
      "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  /** A report may have come from anywhere, so it gets an origin of its own and no network. */
  private static final String FOREIGN_PAGE =
      "sandbox allow-scripts allow-downloads; default-src 'none'; style-src 'unsafe-inline';"
          + " script-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "css", "text/css",
          "js", "text/javascript",
          "svg", "image/svg+xml",
          "csv", "text/csv",
          "json", "application/json");

  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeHierarchyAdapter(
              Optional.class,
              (JsonSerializer<Optional<?>>)
                  (value, type, context) -> context.serialize(value.orElse(null)))
          .create();

  /** Returns a file, whose name gives its type. */
  public static Reply of(String name, byte[] body) {
    String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
    return new Reply(HttpServletResponse.SC_OK, type + ";charset=utf-8", OWN_PAGE, body);
  }

  /** Returns a text file. */
  public static Reply of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  /** Returns records, maps and lists as JSON; an empty {@code Optional} is null. */
  public static Reply json(Object value) {
    return of(".json", GSON.toJson(value));
  }

  static Reply error(int status, @Nullable String message) {
    Reply json = json(Map.of("error", String.valueOf(message)));
    return new Reply(status, json.type, json.policy, json.body);
  }

  /** Returns this for a file that is not part of the workbench. */
  public Reply sandboxed() {
    return new Reply(status, type, FOREIGN_PAGE, body);
  }
}
