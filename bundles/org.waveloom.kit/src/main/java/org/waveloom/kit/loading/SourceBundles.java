package org.waveloom.kit.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.waveloom.kit.Installation;

/** Gives the bundle of a source file: from the cache, or else by compiling it. */
final class SourceBundles {
  private final Installation installation;
  private final BundleContext context;

  SourceBundles(Installation installation, BundleContext context) {
    this.installation = installation;
    this.context = context;
  }

  byte[] bundle(PluginFile source) throws Refusal {
    try {
      BundleCache cache = BundleCache.of(context);
      String key =
          PluginFile.sha256((source.location() + installation.fingerprint()).getBytes(UTF_8));
      Optional<byte[]> cached = cache.find(key);
      if (cached.isPresent()) {
        return cached.get();
      }
      byte[] jar = build(source);
      cache.store(key, jar);
      return jar;
    } catch (IOException failure) {
      throw new Refusal(source, "it cannot be built: " + failure);
    }
  }

  private byte[] build(PluginFile source) throws Refusal, IOException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new Refusal(
          source, "this Java has no compiler. Run Waveloom on a JDK, or give the plugin as a jar.");
    }
    List<Path> classPath = installation.classPath();
    return Bundling.bundle(source, new Compilation(source).classes(classPath), classPath);
  }
}
