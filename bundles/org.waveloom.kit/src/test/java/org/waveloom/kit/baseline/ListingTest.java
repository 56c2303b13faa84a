package org.waveloom.kit.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules are those of OSGi's semantic versioning. */
class ListingTest {
  private static final String RELEASED =
      """
      package sample;
      public class Api {
        public interface Block { int run(java.util.List<String> names); }
        @org.osgi.annotation.versioning.ProviderType public interface Host { int size(); }
        public static int answer() { return 1; }
      }
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return 1;         | return 2;                          | 1.0.0
          names);           | names); default void stop() {}     | 1.1.0
          int size();       | int size(); int rate();            | 1.1.0
          names);           | names); void stop();               | 2.0.0
          int size();       | long size();                       | 2.0.0
          List<String>      | Set<String>                        | 2.0.0
          public static int | static int                         | 2.0.0
          public class      | public final class                 | 2.0.0
          """)
  void aChangeFailsWithAnyVersionBelowTheOneThatItNeeds(String from, String to, String needed)
      throws Exception {
    Listing released = listing(compile(RELEASED), "1.0.0");
    Path changed = compile(RELEASED.replace(from, to));
    for (String version : List.of("1.0.0", "1.1.0", "2.0.0")) {
      List<String> violations = listing(changed, version).violationsSince(released);
      assertEquals(version.compareTo(needed) < 0 ? 1 : 0, violations.size(), version + violations);
    }
  }

  private Path compile(String source) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "api");
    Path file = Files.writeString(folder.resolve("Api.java"), source);
    String[] arguments = {
      "-proc:none", "--release", "17", "-d", folder.toString(), file.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    return folder;
  }

  private static Listing listing(Path classes, String version) throws Exception {
    try (Jar jar = new Jar(classes.toFile())) {
      Manifest manifest = new Manifest();
      manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
      manifest.getMainAttributes().putValue("Export-Package", "sample;version=" + version);
      jar.setManifest(manifest);
      return Listing.of(jar);
    }
  }
}
