package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import org.waveloom.api.SetupException;

class RecordingPropertiesTest {
  private static final double RATE = 6.4e10;

  private final Scratch scratch = new Scratch();
  private final Path folder = scratch.folder;

  RecordingPropertiesTest() throws IOException {}

  @AfterProperty
  void removeFolder() throws IOException {
    scratch.close();
  }

  @Provide
  Arbitrary<String> formats() {
    Arbitrary<String> wide =
        Arbitraries.of("f32", "f64", "i16", "i32", "u16", "u32")
            .flatMap(type -> Arbitraries.of(type + "_le", type + "_be"));
    return Arbitraries.oneOf(wide, Arbitraries.of("i8", "u8", "csv", "mat"));
  }

  @Provide
  Arbitrary<String> containers() {
    return Arbitraries.of("f32_le", "i16_be", "csv", "mat");
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of("a.csv", "a.mat", "a.cf32", "a.bin", "a.sigmf", "a.sigmf-meta");
  }

  private static float[][] samples(int length, boolean complex) {
    Random random = new Random(length);
    float[][] parts = new float[2][length];
    for (int i = 0; i < length; i++) {
      parts[0][i] = random.nextFloat(-1, 1);
      parts[1][i] = complex ? random.nextFloat(-1, 1) : 0;
    }
    return parts;
  }

  private Path write(String format, float[][] parts, boolean complex) throws IOException {
    int length = parts[0].length;
    RecordingWriter.Contents contents =
        new RecordingWriter.Contents(
            complex, length, length, OptionalDouble.of(RATE), OptionalDouble.empty(), "test");
    Path name = folder.resolve("a");
    try (RecordingWriter writer =
        switch (format) {
          case "csv" -> RecordingWriter.csv(name, contents);
          case "mat" -> RecordingWriter.mat(name, contents);
          default -> RecordingWriter.sigmf(name, (complex ? "c" : "r") + format, contents);
        }) {
      writer.write(Arrays.copyOf(parts[0], 1), Arrays.copyOf(parts[1], 1));
      writer.write(
          Arrays.copyOfRange(parts[0], 1, length), Arrays.copyOfRange(parts[1], 1, length));
      return writer.finish();
    }
  }

  @Property(seed = "1", tries = 60)
  void whatIsWrittenIsRead(
      @ForAll("formats") String format,
      @ForAll @IntRange(min = 2, max = 300) int length,
      @ForAll boolean complex)
      throws IOException {
    float[][] parts = samples(length, complex);
    Recording recording = Recording.open(write(format, parts, complex));
    boolean integer = format.matches("[iu].*");
    double fullScale =
        integer ? Math.pow(2, Integer.parseInt(format.replaceAll("\\D", "")) - 1) - 1 : 1;
    float[][] read = RecordingTest.all(recording);
    for (int part = 0; part < 2; part++) {
      for (int i = 0; i < length; i++) {
        read[part][i] = (float) (read[part][i] / fullScale);
      }
      assertArrayEquals(parts[part], read[part], integer ? (float) (0.5 / fullScale + 2e-7) : 0);
    }
    assertEquals(complex, recording.isComplex());
    assertEquals(RATE, recording.sampleRate().orElseThrow(), 1e-3);
    assertEquals(List.of(), recording.warnings());
  }

  @Property(seed = "2", tries = 20)
  void aBinaryFileThatIsCutSaysSo(
      @ForAll @IntRange(min = 1, max = 60) int lost, @ForAll boolean mat) throws IOException {
    Path file = write(mat ? "mat" : "f32_le", samples(10, true), true);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - lost));
    assertTrue(Recording.open(file).warnings().get(0).contains("truncated"));
  }

  @Property(seed = "3", tries = 200)
  void anyBytesGiveSamplesOrAMessage(@ForAll("names") String name, @ForAll byte[] bytes)
      throws IOException {
    assertOpensOrExplains(Files.write(folder.resolve(name), bytes));
  }

  @Property(seed = "4", tries = 200)
  void aDamagedFileGivesSamplesOrAMessage(
      @ForAll("containers") String format,
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 999) Integer> places,
      @ForAll byte value)
      throws IOException {
    Path written = write(format, samples(6, true), true);
    Path file = SigmfFile.locate(written).orElse(written);
    byte[] bytes = Files.readAllBytes(file);
    places.forEach(place -> bytes[place % bytes.length] = value);
    assertOpensOrExplains(Files.write(file, bytes));
  }

  private void assertOpensOrExplains(Path file) {
    try {
      Recording recording = Recording.open(file);
      assertTrue(RecordingTest.all(recording)[0].length > 0);
      assertTrue(Double.isFinite(recording.meanPower()));
    } catch (SetupException refusal) {
      assertTrue(refusal.toString().contains(folder.toString()), refusal.toString());
    }
  }
}
