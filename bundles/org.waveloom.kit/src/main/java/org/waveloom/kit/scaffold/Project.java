package org.waveloom.kit.scaffold;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.osgi.framework.BundleContext;
import org.waveloom.kit.Installation;

/** A Maven and bnd project, with copies of the installation's jars to build against. */
record Project(Template template, BundleContext context) {
  private static final String PACKAGE = "org.example.plugin";
  private static final String STAND_INS = "org/waveloom/testing";

  void write(Path root) throws IOException {
    String folder = PACKAGE.replace('.', '/') + "/";
    String head = "package " + PACKAGE + ";\n\n";
    String name = template.className();
    write(root.resolve("src/main/java/" + folder + name + ".java"), head + template.plugin());
    write(root.resolve("src/test/java/" + folder + name + "Test.java"), head + template.test());
    write(root.resolve("bnd.bnd"), template.filled("bnd.txt"));
    write(root.resolve(".gitignore"), "target/\n");
    Path lib = Files.createDirectories(root.resolve("lib"));
    StringBuilder dependencies = new StringBuilder();
    for (Path jar : new Installation(context).classPath()) {
      dependencies.append(dependency(Files.copy(jar, lib.resolve(jar.getFileName()))));
    }
    dependencies.append(dependency(writeStandIns(lib.resolve("org.waveloom.testing.jar"))));
    write(
        root.resolve("pom.xml"),
        template.filled("pom.txt").replace("%dependencies%\n", dependencies));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private String dependency(Path jar) throws IOException {
    return template
        .filled("dependency.txt")
        .replace("%jar%", jar.getFileName().toString().replaceFirst("\\.jar$", ""))
        .replace("%version%", context.getBundle().getVersion().toString());
  }

  private Path writeStandIns(Path file) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (URL entry : Collections.list(context.getBundle().findEntries(STAND_INS, "*", false))) {
        jar.putNextEntry(new JarEntry(entry.getPath().substring(1)));
        try (InputStream bytes = entry.openStream()) {
          bytes.transferTo(jar);
        }
      }
    }
    return file;
  }
}
