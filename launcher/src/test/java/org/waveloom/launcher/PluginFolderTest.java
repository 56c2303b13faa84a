package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the files in the plugins folder at the start of a command. */
class PluginFolderTest {
  private static final String LINK =
      """
      link: {modulation: qam, channel: [awgn], frame: 256}
      compare: demapper
      sweep: {snr: 10}
      metrics: [bmi]
      stop: {frames: 4}
      """;

  private static PluginJar jar;
  private Waveloom waveloom;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    jar = PluginJar.adjustable(scratch).scaled(1);
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  private Outcome list() {
    return waveloom.command("plugins", "demapper");
  }

  /** Returns all that is said of the one bad file, which must fit on a line. */
  private String complaint() {
    Outcome listed = list().succeeds();
    assertEquals(1, listed.err().lines().count(), listed.err());
    return listed.err().strip();
  }

  private static void assertMatchesTheExactDemapper(Outcome run, String variant) {
    assertEquals(run.result("awgn", "bmi").value(), run.result(variant, "bmi").value(), 1e-5);
  }

  @Test
  void sourcesWithAndWithoutAPackageAndJarsAllRun() throws Exception {
    waveloom.write("plugins/bare.java", "// package none;\n" + PluginSources.scaled("bare", "1"));
    waveloom.write("plugins/Mine.java", "/** */ package a.b;\n" + PluginSources.scaled("ab", "1"));
    jar.saveAs(waveloom, "mine.jar");
    Outcome run = waveloom.runText(LINK).succeeds();
    Stream.of("bare", "ab", "mine").forEach(type -> assertMatchesTheExactDemapper(run, type));
    byte[] source = Files.readAllBytes(waveloom.folder().resolve("plugins/bare.java"));
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(source));
    assertTrue(run.read("results.json").contains(hash));
  }

  @Test
  void aSourceMayUseTheLibrariesAndTheVectorApi() {
    String one =
        "jdk.incubator.vector.FloatVector.zero(jdk.incubator.vector.FloatVector.SPECIES_128).lane(0)"
            + " + org.apache.commons.math3.special.Gamma.gamma(2)"
            + " * java.util.List.of(org.waveloom.io.TapFile.class,"
            + " org.waveloom.learn.GradientTape.class).size() / 2";
    waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", one));
    assertMatchesTheExactDemapper(waveloom.runText(LINK).succeeds(), "mine");
  }

  @Test
  void aSourceIsCompiledOnceAndADamagedCacheIsMended(@TempDir Path cache) throws IOException {
    waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "1"));
    Properties usual = (Properties) System.getProperties().clone();
    System.setProperty("waveloom.cache", cache.toString());
    try {
      list();
      Path cached;
      try (Stream<Path> files = Files.list(cache.resolve("plugins"))) {
        cached = files.findFirst().orElseThrow();
      }
      Files.setLastModifiedTime(cached, FileTime.fromMillis(0));
      assertTrue(list().out().contains("demapper mine"));
      assertEquals(0, Files.getLastModifiedTime(cached).toMillis());
      Files.writeString(cached, "damaged");
      assertTrue(list().out().contains("demapper mine"));
      System.setProperty("waveloom.cache", cached.toString());
      assertTrue(
          list().out().contains("demapper mine"), "a cache that cannot be made is no matter");
    } finally {
      System.setProperties(usual);
    }
  }

  @Test
  void aCompileErrorReadsLikeJavacs() {
    waveloom.write("plugins/Bad.java", "class Bad { int x = y; }\n");
    assertEquals(
        List.of(
            "Bad.java:1: error: cannot find symbol",
            "class Bad { int x = y; }",
            "                    ^",
            "  symbol:   variable y",
            "  location: class plugin.Bad",
            "1 error"),
        list().err().lines().toList());
  }

  @Test
  void editorsFilesArePassedOver() {
    Stream.of(".Mine.java", ".#Mine.java", "#Mine.java#", "Mine.java~", "Mine.java.swp", "a.txt")
        .forEach(name -> waveloom.write("plugins/" + name, "garbage"));
    assertEquals("", list().err());
  }

  @Test
  void aPluginForAnotherApiIsToldBothVersions() throws IOException {
    String imports = PluginJar.IMPORTS.replace("api,", "api;version=\"[7.1,8)\",");
    jar.withHeader("Import-Package", imports).saveAs(waveloom, "mine.jar");
    assertTrue(
        complaint().startsWith("mine.jar: it was built for version 7.1.0 of the API, but this"),
        complaint());
  }

  @Test
  void aMissingPackageIsNamed() throws IOException {
    jar.withHeader("Import-Package", PluginJar.IMPORTS + ", com.acme").saveAs(waveloom, "mine.jar");
    assertTrue(complaint().startsWith("mine.jar: it needs the package com.acme,"), complaint());
  }

  @Test
  void aPluginForALaterJavaIsToldSo() throws IOException {
    jar.withHeader("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
        .saveAs(waveloom, "mine.jar");
    assertTrue(complaint().startsWith("mine.jar: it needs Java 99"), complaint());
  }

  @Test
  void aJarThatIsNoBundleIsToldSo() throws IOException {
    new PluginJar(Map.of("Manifest-Version", "1.0"), jar.entries()).saveAs(waveloom, "plain.jar");
    assertTrue(complaint().startsWith("plain.jar: this jar is not an OSGi bundle"), complaint());
  }

  @Test
  void aClassWithoutTheComponentAnnotationIsToldOfIt() {
    waveloom.write(
        "plugins/Mine.java", PluginSources.scaled("mine", "1").replace("@Component", ""));
    assertTrue(complaint().contains("@Component"), complaint());
  }

  @Test
  void aConstructorThatThrowsIsBlamed() {
    String constructor = "public Mine() { throw new IllegalStateException(); }";
    waveloom.write("plugins/Mine.java", PluginSources.demapper("mine", constructor, ""));
    assertTrue(complaint().matches("Mine.java: .*constructor.*"), complaint());
  }

  @Test
  void ofTwoPluginsWithOneNameTheSecondIsToldOfTheFirst() throws IOException {
    jar.saveAs(waveloom, "a.jar");
    jar.scaled(2).saveAs(waveloom, "b.jar");
    assertTrue(complaint().matches("b.jar: .*\"mine\" is taken by a.jar.*"), complaint());
  }

  @Test
  void twoPluginsKeepTheirOwnVersionsOfALibraryEvenIfTheyExportIt() throws IOException {
    for (int version = 1; version <= 2; version++) {
      String source = PluginSources.scaled("v" + version, "library.Library.version()");
      PluginJar.compile(
              waveloom.folder(), source, "public static int version() { return " + version + "; }")
          .withHeader("Export-Package", "library;version=" + version)
          .withHeader("Import-Package", PluginJar.IMPORTS + ", library")
          .saveAs(waveloom, "v" + version + ".jar");
    }
    jar.scaled(2).saveAs(waveloom, "mine.jar");
    Outcome run = waveloom.runText(LINK).succeeds();
    assertMatchesTheExactDemapper(run, "v1");
    assertEquals(run.result("mine", "bmi").value(), run.result("v2", "bmi").value());
    assertNotEquals(run.result("v1", "bmi").value(), run.result("v2", "bmi").value());
  }

  @Test
  void nothingStaysInstalledAfterACommand() throws IOException {
    int bundles = Waveloom.PLATFORM.context().getBundles().length;
    jar.saveAs(waveloom, "a.jar");
    jar.scaled(2).saveAs(waveloom, "b.jar");
    assertFalse(list().err().isEmpty());
    assertEquals(bundles, Waveloom.PLATFORM.context().getBundles().length);
  }
}
