package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A third party's demapper bundle, put together without the kit. */
record PluginJar(Map<String, String> headers, Map<String, byte[]> entries) {
  static final String IMPORTS =
      "org.waveloom.api, org.waveloom.api.chain, org.waveloom.api.parameter, org.waveloom.kernels";

  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="mine">
        <implementation class="third.Mine"/>
        <service><provide interface="org.waveloom.api.chain.DemapperPlugin"/></service>
      </scr:component>
      """;

  /** Returns the demapper {@code mine}, whose scale is in a resource and which holds a megabyte. */
  static PluginJar adjustable(Path scratch) throws IOException {
    String members =
        """
        static final byte[] BALLAST = new byte[1 << 20];
        static final double SCALE =
            Double.parseDouble(new java.util.Scanner(Mine.class.getResourceAsStream("/scale")).next());
        """;
    return compile(scratch, PluginSources.demapper("mine", members, "gauss(in, llrs, SCALE);"), "");
  }

  /** Compiles a demapper from {@link PluginSources}, with the members of library.Library. */
  static PluginJar compile(Path scratch, String demapper, String library) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "jar");
    Path classes = folder.resolve("classes");
    String plain = demapper.replaceFirst("import org.osgi.*", "").replace("@Component", "");
    String classPath =
        Waveloom.HOME.resolve("lib/org.waveloom.api.jar")
            + File.pathSeparator
            + Waveloom.HOME.resolve("bundles/org.waveloom.kernels.jar");
    List<String> arguments = new ArrayList<>(List.of("-nowarn", "-cp", classPath));
    arguments.addAll(List.of("-d", classes.toString()));
    arguments.add(
        Files.writeString(folder.resolve("Mine.java"), "package third;" + plain).toString());
    String embedded = "package library; public class Library {" + library + "}";
    arguments.add(Files.writeString(folder.resolve("Library.java"), embedded).toString());
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    Map<String, byte[]> entries = new TreeMap<>(Map.of("mine.xml", COMPONENT.getBytes(UTF_8)));
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        entries.put(
            classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return new PluginJar(
        Map.of(
            "Manifest-Version", "1.0",
            "Bundle-ManifestVersion", "2",
            "Bundle-SymbolicName", "third",
            "Import-Package", IMPORTS,
            "Service-Component", "mine.xml"),
        entries);
  }

  PluginJar withHeader(String name, String value) {
    Map<String, String> changed = new TreeMap<>(headers);
    changed.put(name, value);
    return new PluginJar(changed, entries);
  }

  PluginJar withEntry(String name, String text) {
    Map<String, byte[]> changed = new TreeMap<>(entries);
    changed.put(name, text.getBytes(UTF_8));
    return new PluginJar(headers, changed);
  }

  PluginJar scaled(double scale) {
    return withEntry("scale", Double.toString(scale));
  }

  byte[] bytes() throws IOException {
    Manifest manifest = new Manifest();
    headers.forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Writes it into the plugins folder, in place, as {@code cp} does. */
  void saveAs(Waveloom waveloom, String name) throws IOException {
    Path plugins = Files.createDirectories(waveloom.folder().resolve("plugins"));
    Files.write(plugins.resolve(name), bytes());
  }
}
