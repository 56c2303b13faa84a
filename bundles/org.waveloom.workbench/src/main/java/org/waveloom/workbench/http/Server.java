package org.waveloom.workbench.http;

import jakarta.servlet.Servlet;
import java.net.URI;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationException;
import org.osgi.service.cm.ManagedServiceFactory;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.service.servlet.runtime.HttpServiceRuntimeConstants;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;
import org.waveloom.api.SetupException;

/**
 * One Jetty on loopback. It is configured through its factory service and not through Configuration
 * Admin, so that nothing is stored and a port that is taken shows at once.
 */
public final class Server implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";
  private static final String JETTY = "org.apache.felix.http";
  private static final int TOKEN_BYTES = 24;
  private static final int MOST_THREADS = 24;

  private final ManagedServiceFactory jetty;
  private final String name;
  private final ServiceRegistration<Servlet> servlet;
  private final String link;

  private Server(
      ManagedServiceFactory jetty, String name, ServiceRegistration<Servlet> servlet, String link) {
    this.jetty = jetty;
    this.name = name;
    this.servlet = servlet;
    this.link = link;
  }

  /** Serves some routes behind a new token, on a port or else, for 0, on a free one. */
  public static Server start(BundleContext context, int port, Router routes) {
    ManagedServiceFactory jetty =
        context.getService(
            find(context, ManagedServiceFactory.class, "(service.pid=" + JETTY + ")")
                .orElseThrow(() -> new SetupException("Jetty is missing: build Waveloom again.")));
    String name = "waveloom-" + UUID.randomUUID();
    String filter = "(" + JETTY + ".name=" + name + ")";
    configure(jetty, name, port);
    Optional<Integer> bound = find(context, HttpServiceRuntime.class, filter).flatMap(Server::port);
    if (bound.isEmpty()) {
      jetty.deleted(name);
      throw new SetupException(
          "Port " + port + " is taken or not allowed: choose another, or --port 0 for a free one.");
    }
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    String token = HexFormat.of().formatHex(secret);
    ServiceRegistration<Servlet> servlet =
        context.registerService(
            Servlet.class,
            new Gate(bound.get(), token, routes),
            FrameworkUtil.asDictionary(
                Map.of(
                    HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN,
                    "/*",
                    HttpWhiteboardConstants.HTTP_WHITEBOARD_TARGET,
                    filter)));
    return new Server(
        jetty, name, servlet, "http://" + LOOPBACK + ":" + bound.get() + "/" + token + "/");
  }

  private static void configure(ManagedServiceFactory jetty, String name, int port) {
    Map<String, Object> settings =
        Map.of(
            JETTY + ".name",
            name,
            JETTY + ".host",
            LOOPBACK,
            JETTY + ".enable",
            true,
            JETTY + "s.enable",
            false,
            JETTY + ".require.config",
            false,
            "org.osgi.service.http.port",
            port,
            JETTY + ".jetty.threadpool.max",
            MOST_THREADS,
            JETTY + ".jetty.acceptors",
            1,
            JETTY + ".jetty.selectors",
            1);
    try {
      jetty.updated(name, FrameworkUtil.asDictionary(settings));
    } catch (ConfigurationException refused) {
      throw new IllegalStateException("Jetty refuses its settings", refused);
    }
  }

  private static Optional<Integer> port(ServiceReference<HttpServiceRuntime> runtime) {
    return runtime.getProperty(HttpServiceRuntimeConstants.HTTP_SERVICE_ENDPOINT)
                instanceof String[] endpoints
            && endpoints.length > 0
        ? Optional.of(URI.create(endpoints[0]).getPort()).filter(port -> port > 0)
        : Optional.empty();
  }

  private static <T> Optional<ServiceReference<T>> find(
      BundleContext context, Class<T> service, String filter) {
    try {
      Collection<ServiceReference<T>> found = context.getServiceReferences(service, filter);
      return found.stream().findFirst();
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException("the filters are our own", impossible);
    }
  }

  /** Returns the address of the first page. It holds the token, and every route starts with it. */
  public String link() {
    return link;
  }

  @Override
  public void close() {
    servlet.unregister();
    jetty.deleted(name);
  }
}
