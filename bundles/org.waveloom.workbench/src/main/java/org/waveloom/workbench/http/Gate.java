package org.waveloom.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.text.ScenarioException;

/**
 * The one way in. The token keeps out other users of the machine. It is part of the path, since a
 * cookie would be sent to every port. {@code Host} keeps out names that are rebound to loopback,
 * and {@code Origin} keeps out other sites' scripts.
 */
final class Gate extends HttpServlet {
  private static final long serialVersionUID = 1;
  private static final int MOST_BYTES = 256 * 1024;

  private final transient Set<String> hosts;
  private final String token;
  private final transient Router routes;

  Gate(int port, String token, Router routes) {
    this.hosts = Set.of(Server.LOOPBACK + ":" + port, "localhost:" + port);
    this.token = token;
    this.routes = routes;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Reply reply = answer(request);
    response.setStatus(reply.status());
    response.setContentType(reply.type());
    response.setHeader("Content-Security-Policy", reply.policy());
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    response.setHeader("Cache-Control", "no-store");
    response.setContentLength(reply.body().length);
    response.getOutputStream().write(reply.body());
  }

  private Reply answer(HttpServletRequest request) {
    try {
      String route = admit(request);
      return routes.answer(request.getMethod(), route, request.getQueryString(), body(request));
    } catch (Refusal refusal) {
      return Reply.error(refusal.status(), refusal.getMessage());
    } catch (SetupException | ScenarioException mistake) {
      return Reply.error(Refusal.MISTAKE, mistake.getMessage());
    } catch (IOException | UncheckedIOException failure) {
      return Reply.error(
          HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
          "Cannot read or write: " + failure.getMessage() + ". Check space and rights.");
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
      return Reply.error(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "The workbench is ending.");
    } catch (RuntimeException defect) {
      return Reply.error(
          HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "Waveloom failed: " + defect);
    }
  }

  /** Returns what follows the token in the path. */
  private String admit(HttpServletRequest request) {
    String host = Objects.requireNonNullElse(request.getHeader("Host"), "");
    String origin = request.getHeader("Origin");
    if (!hosts.contains(host) || (origin != null && !origin.equals("http://" + host))) {
      throw forbidden("The workbench answers only its own pages, at the address that it printed.");
    }
    String[] steps = request.getRequestURI().split("/", 3);
    if (steps.length < 3
        || !MessageDigest.isEqual(steps[1].getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw forbidden("Use the whole link that waveloom serve printed, with its last slash.");
    }
    return steps[2];
  }

  private static Refusal forbidden(String message) {
    return new Refusal(HttpServletResponse.SC_FORBIDDEN, message);
  }

  private static String body(HttpServletRequest request) throws IOException {
    byte[] bytes = request.getInputStream().readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new Refusal(
          HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
          "A request may hold at most " + MOST_BYTES / 1024 + " KiB: keep long lists in files.");
    }
    return new String(bytes, UTF_8);
  }
}
