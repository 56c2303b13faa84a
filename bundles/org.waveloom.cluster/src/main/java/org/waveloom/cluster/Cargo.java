package org.waveloom.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.waveloom.api.tool.Application;
import org.waveloom.cluster.executor.Outpost;
import org.waveloom.scenario.plugin.BundleLocation;

/** Packs what an {@link Outpost} starts from: this framework's bundles, and the plan. */
record Cargo(BundleContext context) {
  private static final List<String> SETTINGS =
      List.of(
          Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
          Constants.FRAMEWORK_BSNVERSION,
          "felix.service.urlhandlers",
          "felix.log.level",
          "ds.log.enabled");

  void write(Path file, byte[] plan) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(new ZipEntry(Outpost.SETTINGS));
      Properties settings = new Properties();
      SETTINGS.forEach(key -> settings.setProperty(key, context.getProperty(key)));
      settings.store(zip, null);
      zip.putNextEntry(new ZipEntry(Outpost.PLAN));
      zip.write(plan);
      for (Bundle bundle : bundles()) {
        zip.putNextEntry(new ZipEntry(Outpost.BUNDLES + bundle.getLocation()));
        zip.write(jar(bundle));
      }
    }
  }

  private List<Bundle> bundles() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID)
        .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
        .toList();
  }

  /** Returns a file of the installation. */
  Path installed(String name) {
    return Path.of(context.getProperty(Application.HOME), name);
  }

  /** Returns the jar that a bundle of the installation came from. */
  Path installed(Bundle bundle) {
    return installed("bundles").resolve(BundleLocation.of(bundle).origin());
  }

  /** A user's plugin may have been compiled from source, so it is read back from the framework. */
  private byte[] jar(Bundle bundle) throws IOException {
    if (Files.isRegularFile(installed(bundle))) {
      return Files.readAllBytes(installed(bundle));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
      copy(bundle.getEntry(JarFile.MANIFEST_NAME), zip);
      for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
        String name = entry.getPath().substring(1);
        if (!name.equals(JarFile.MANIFEST_NAME)) {
          zip.putNextEntry(new ZipEntry(name));
          if (!name.endsWith("/")) {
            copy(entry, zip);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private static void copy(URL entry, OutputStream out) throws IOException {
    try (InputStream in = entry.openStream()) {
      in.transferTo(out);
    }
  }
}
