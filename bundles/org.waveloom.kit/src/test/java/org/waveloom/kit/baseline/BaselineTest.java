package org.waveloom.kit.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.osgi.Jar;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.testing.SharedData;

/** Holds what plugins are built against to the listings in cnf/baseline. */
class BaselineTest {
  @ParameterizedTest
  @ValueSource(strings = {"api", "kernels", "learn", "io", "plot"})
  void packageVersionsOwnUpToEveryChangeSinceTheRelease(String library) throws Exception {
    String bundle = "org.waveloom." + library;
    Path released = SharedData.checkout().resolve("cnf/baseline/" + bundle + ".txt");
    Listing present = listingOf(bundle);
    if (Boolean.getBoolean("baseline.record")) {
      Files.writeString(released, present.text());
    }
    assertEquals(
        List.of(),
        present.violationsSince(new Listing(Files.readString(released))),
        "Undo the change, or raise @Version. To make it the release, run .ci/record-baseline.");
  }

  private static Listing listingOf(String bundle) throws Exception {
    Path target = SharedData.checkout().resolve("bundles/" + bundle + "/target");
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(target, bundle + "-*.jar");
        Jar jar = new Jar(jars.iterator().next().toFile())) {
      return Listing.of(jar);
    }
  }
}
