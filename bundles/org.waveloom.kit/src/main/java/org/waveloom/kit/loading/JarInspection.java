package org.waveloom.kit.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.waveloom.api.Plugin;

/** Finds what is wrong with a jar before the framework sees it. */
final class JarInspection {
  private static final String API_CLASS = Plugin.class.getName().replace('.', '/') + ".class";

  private JarInspection() {}

  /**
   * Refuses all but a whole bundle. Only a file shows that a zip's end is missing, not a stream.
   */
  static void requireBundle(PluginFile file, byte[] content, Path scratch)
      throws Refusal, IOException {
    Path copy = Files.write(Files.createTempFile(scratch, "plugin", ".jar"), content);
    try (JarFile jar = new JarFile(copy.toFile())) {
      Manifest manifest = jar.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new Refusal(
            file,
            "this jar is not an OSGi bundle, as its manifest has no Bundle-SymbolicName. Build it"
                + " with bnd, as the project from \"waveloom new KIND NAME --project\" does.");
      }
      if (jar.getEntry(API_CLASS) != null) {
        throw new Refusal(
            file,
            "it holds its own copy of Waveloom's API. Build it against the API without packing"
                + " that in.");
      }
    } catch (ZipException damaged) {
      throw new Refusal(file, "this is not a whole jar: it is damaged, or still being written.");
    } finally {
      Files.delete(copy);
    }
  }
}
