package org.waveloom.kit.loading;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Lets bnd write the manifest and the component descriptions of compiled classes. */
final class Bundling {
  private Bundling() {}

  static byte[] bundle(PluginFile source, Map<String, byte[]> classes, List<Path> classPath)
      throws Refusal {
    String name = source.name().replaceFirst("\\.java$", "").replaceAll("[^\\w-]", "_");
    Jar jar = new Jar(name);
    classes.forEach((path, bytes) -> jar.putResource(path, new EmbeddedResource(bytes, 0)));
    try (Builder builder = new Builder()) {
      builder.setJar(jar);
      for (Path library : classPath) {
        builder.addClasspath(library.toFile());
      }
      builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, name);
      builder.setProperty(Constants.IMPORT_PACKAGE, "jdk.incubator.*;resolution:=optional, *");
      builder.setProperty(Constants.NOIMPORTJAVA, "true");
      builder.setProperty(Constants.NOEXTRAHEADERS, "true");
      Jar built = builder.build();
      if (builder.getErrors().isEmpty()) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        built.write(bytes);
        return bytes.toByteArray();
      }
      throw new Refusal(source, String.join("\n", builder.getErrors()));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception failure) {
      throw new Refusal(source, "it cannot be made a bundle: " + failure);
    }
  }
}
