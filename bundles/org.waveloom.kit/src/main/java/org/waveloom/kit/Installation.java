package org.waveloom.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.waveloom.api.tool.Application;

/** The files of the running Waveloom that plugins are built against. */
public final class Installation {
  private static final String ANNOTATIONS = "component-annotations.jar";
  private static final Pattern FOR_PLUGINS =
      Pattern.compile(
          "(org\\.waveloom\\.(api|kernels|learn|io|plot)|commons-math3)(-[0-9].*)?\\.jar");

  private final BundleContext context;

  /** Finds the installation that a bundle runs in. */
  public Installation(BundleContext context) {
    this.context = context;
  }

  /** Returns the jars of the API, the libraries and the component annotations. */
  public List<Path> classPath() throws IOException {
    List<Path> jars = libraries();
    jars.add(annotations());
    return jars;
  }

  /** Returns text that changes with the version of Waveloom and with each of the libraries. */
  public String fingerprint() throws IOException {
    StringBuilder text = new StringBuilder(context.getBundle().getLocation());
    text.append(context.getBundle().getVersion());
    for (Path jar : libraries()) {
      text.append(List.of(jar.getFileName(), Files.size(jar), Files.getLastModifiedTime(jar)));
    }
    return text.toString();
  }

  private List<Path> libraries() throws IOException {
    Path home = Path.of(context.getProperty(Application.HOME));
    List<Path> jars = new ArrayList<>();
    for (String folder : List.of("lib", "bundles")) {
      try (Stream<Path> files = Files.list(home.resolve(folder))) {
        files
            .filter(file -> FOR_PLUGINS.matcher(file.getFileName().toString()).matches())
            .sorted()
            .forEach(jars::add);
      }
    }
    return jars;
  }

  private Path annotations() throws IOException {
    Path jar = context.getDataFile(ANNOTATIONS).toPath();
    if (!Files.exists(jar)) {
      try (InputStream embedded = Installation.class.getResourceAsStream(ANNOTATIONS)) {
        Files.copy(Objects.requireNonNull(embedded, ANNOTATIONS), jar);
      }
    }
    return jar;
  }
}
