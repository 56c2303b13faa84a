package org.waveloom.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import org.waveloom.testing.SharedData;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

class RecordingTest {
  @TempDir Path folder;

  static float[][] all(Recording recording) {
    float[][] parts = new float[2][(int) recording.length()];
    try (Recording.Samples samples = recording.samples()) {
      assertEquals(recording.length(), samples.read(parts[0], parts[1]));
    }
    return parts;
  }

  private Path sigmf(String global, String captures, String hex) throws IOException {
    Files.write(folder.resolve("a.sigmf-data"), HexFormat.of().parseHex(hex));
    return Files.writeString(
        folder.resolve("a.sigmf-meta"),
        "{\"global\": {%s}, \"captures\": [%s], \"annotations\": []}".formatted(global, captures));
  }

  @ParameterizedTest
  @CsvSource({
    "V16-beacon-NB-IoT-uplink, ci16_le, 512000, 640000, 19, -5, -1, 96026.9, 11.8064",
    "sample, rf32_le, 16, 0, 1, 0, 0, 77.5, 4.6288"
  })
  void publishedRecordingsHaveTheirFigures(
      String name,
      String datatype,
      long samples,
      double rate,
      int annotations,
      double firstRe,
      double firstIm,
      double power,
      double papr) {
    Recording recording =
        Recording.open(SharedData.file("userfiles/sigmf/" + name + ".sigmf-data"));
    Map<String, Object> facts = recording.facts();
    Map.of(
            "datatype",
            datatype,
            "channels",
            1,
            "samples",
            samples,
            "captures",
            1,
            "annotations",
            annotations,
            "first_re",
            firstRe,
            "first_im",
            firstIm,
            "sha512",
            "matches")
        .forEach((key, value) -> assertEquals(value, facts.get(key), key));
    assertEquals(rate, recording.sampleRate().orElse(0));
    assertEquals(power, recording.meanPower(), 0.05);
    assertEquals(papr, (Double) facts.getOrDefault("papr_db", 0.0), 5e-5);
    assertEquals(List.of(), recording.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "ci8, 01fe, 1, -2",
    "cu8, 817e, 1, -2",
    "ci16_le, 0100feff, 1, -2",
    "cu16_be, 80017ffe, 1, -2",
    "ci32_be, 00000001fffffffe, 1, -2",
    "cu32_le, 01000080feffff7f, 1, -2",
    "cf32_be, 3f800000c0000000, 1, -2",
    "rf64_le, 00000000000000c0, -2, 0"
  })
  void datatypesFollowTheSpecification(String datatype, String hex, float re, float im)
      throws IOException {
    float[][] parts =
        all(Recording.open(sigmf("\"core:datatype\": \"" + datatype + "\"", "", hex)));
    assertArrayEquals(new float[][] {{re}, {im}}, parts);
  }

  @Test
  void headersTrailersAndOtherChannelsAreNoSamples() throws IOException {
    Path meta =
        sigmf(
            "\"core:datatype\": \"ri8\", \"core:num_channels\": 2, \"core:trailing_bytes\": 3",
            "{\"core:sample_start\": 0, \"core:header_bytes\": 1},"
                + " {\"core:sample_start\": 2, \"core:header_bytes\": 2}",
            "7f" + "01020304" + "7f7f" + "0506" + "7f7f7f");
    assertArrayEquals(
        new float[] {2, 4, 6}, all(Recording.open(meta, Optional.empty(), List.of("2")))[0]);
  }

  @Test
  void anArchiveIsReadInPlace() throws IOException {
    ByteBuffer tar = ByteBuffer.allocate(6 * 512);
    Map.of("a/a.sigmf-meta", "{\"global\": {\"core:datatype\": \"ci8\"}}", "a/a.sigmf-data", "\1\2")
        .forEach(
            (name, content) -> {
              int start = tar.position();
              tar.put(start, name.getBytes(ISO_8859_1));
              tar.put(start + 124, "%011o".formatted(content.length()).getBytes(ISO_8859_1));
              tar.put(start + 512, content.getBytes(ISO_8859_1)).position(start + 1024);
            });
    Path archive = Files.write(folder.resolve("a.sigmf"), tar.array());
    assertArrayEquals(new float[][] {{1}, {2}}, all(Recording.open(archive)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Model,MSO64
        Sample Interval,2e-9
        Record Length,4

        TIME,CH1
        -2e-9,0.5
        0,-1
        2e-9,0.25
        4e-9,0
        """,
        """
        Record Length,4,,-2e-9,0.5,
        Sample Interval,2e-9,,0,-1,
        Source,CH1,,2e-9,0.25,
        ,,,4e-9,0,
        """,
        "x-axis,1\r\nsecond,Volt\r\n-2E-09,+500E-03\r\n0,-1\r\n2E-09,.25\r\n4E-09,0",
        "X,CH1,Start,Increment,\nSequence,Volt,-2e-9,2e-9\n0,0.5,\n1,-1,\n2,0.25,\n3,0,\n",
        "Time;Channel A\n(ns);(V)\n\n0,0;0,5\n2,0;-1,0\n4,0;0,25\n6,0;0,0\n",
        "t,U\r\r[s],[V]\r0,0.5\r2e-9,-1\r4e-9,0.25\r6e-9,0\r",
        "XInc:,2e-9\nData:,\n0.5\n-1\n0.25\n0\n"
      })
  void oscilloscopesExportsGiveSamplesAndRate(String text) throws IOException {
    for (byte[] bytes : List.of(text.getBytes(ISO_8859_1), text.getBytes(UTF_16))) {
      Recording recording = Recording.open(Files.write(folder.resolve("scope.csv"), bytes));
      assertArrayEquals(new float[] {0.5f, -1, 0.25f, 0}, all(recording)[0]);
      assertEquals(5e8, recording.sampleRate().orElseThrow(), 1e-3);
      assertFalse(recording.isComplex());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "", "#DIV/0!"})
  void aLostValueIsBlamedOnItsLine(String lost) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "i,q\n" + lost + ",2\n3,4\n5,6\n1,8\n");
    String message = assertThrows(SetupException.class, () -> Recording.open(file)).toString();
    assertTrue(message.contains("a.csv:2: column 1 is"), message);
  }

  @Test
  void aLimitedEnvelopeCountsAsClipped() throws IOException {
    Random random = new Random(1);
    ByteBuffer bytes = ByteBuffer.allocate(80_000).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      double re = random.nextGaussian();
      double im = random.nextGaussian();
      double gain = Math.min(1, 2 / Math.hypot(re, im));
      bytes.putFloat((float) (gain * re)).putFloat((float) (gain * im));
    }
    Recording recording = Recording.open(Files.write(folder.resolve("a.cf32"), bytes.array()));
    // A Rayleigh magnitude exceeds 2 with probability exp(-2).
    assertEquals(
        Math.exp(-2), (Double) recording.facts().getOrDefault("clipped_share", 0.0), 0.014);
  }

  @Test
  void aCompressedStructureGivesSamplesAndRate() throws IOException {
    Matrix data = Mat5.newComplex(3, 1);
    data.setDouble(1, 2.5);
    data.setImaginaryDouble(2, -4);
    Path file = folder.resolve("scope.mat");
    Mat5.writeToFile(
        Mat5.newMatFile()
            .addArray(
                "Channel_1",
                Mat5.newStruct()
                    .set("Units", Mat5.newString("Volt"))
                    .set("Data", data)
                    .set("XInc", Mat5.newScalar(1.25e-11))),
        file.toFile());
    Recording recording = Recording.open(file);
    assertArrayEquals(new float[][] {{0, 2.5f, 0}, {0, 0, -4}}, all(recording));
    assertEquals(8e10, recording.sampleRate().orElseThrow(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"False, 010402050306", "True, 010203040506"})
  void aNumpyMatrixHasIAndQInItsColumns(String fortran, String hex) throws IOException {
    String header = "{'descr': '|i1', 'fortran_order': " + fortran + ", 'shape': (3, 2), }\n";
    String text =
        "\u0093NUMPY\1\0"
            + (char) header.length()
            + "\0"
            + header
            + new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    Path file = Files.writeString(folder.resolve("a.npy"), text, ISO_8859_1);
    assertArrayEquals(new float[][] {{1, 2, 3}, {4, 5, 6}}, all(Recording.open(file)));
  }

  @ParameterizedTest
  @CsvSource({"2, 1000, true", "2.5, 20, true", "10, 1000, false", "10, 20, false"})
  void clippingIsToldFromAGaussianTail(double limit, int levels, boolean clipped)
      throws IOException {
    Random random = new Random(1);
    ByteBuffer bytes = ByteBuffer.allocate(200_000).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      double value = Math.max(-limit, Math.min(limit, random.nextGaussian()));
      bytes.putShort((short) Math.round(levels * value));
    }
    Recording recording = Recording.open(Files.write(folder.resolve("a.cs16"), bytes.array()));
    assertEquals(clipped, recording.warnings().toString().contains("clipped"));
  }

  @Test
  void aNumpyArrayFromPython2HasItsShapeInLongs() throws IOException {
    byte[] array = NumPyBytes.array(">f4", false, "3L, 2L", 1, 4, 2, 5, 3, 6);
    Recording recording = Recording.open(Files.write(folder.resolve("a.npy"), array));
    assertArrayEquals(new float[][] {{1, 2, 3}, {4, 5, 6}}, all(recording));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.1e12})
  void aRateOutsideTheSchemaOfSigmfIsNotWritten(double rate) {
    RecordingWriter.Contents contents =
        new RecordingWriter.Contents(
            true, 1, 1, OptionalDouble.of(rate), OptionalDouble.empty(), "test");
    SetupException refusal =
        assertThrows(
            SetupException.class,
            () -> RecordingWriter.sigmf(folder.resolve("a"), "cf32_le", contents));
    assertTrue(refusal.getMessage().contains("from 1 Hz to 1 THz"), refusal.getMessage());
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void unsignedWordsOfEightBytesLieAboutTheirMiddle() throws IOException {
    // As unsigned words these are 2^63 - 2^21 and 2^63 + 2^21.
    byte[] array = NumPyBytes.array("<u8", false, "2,", 0x1p63 - 0x1p21, -0x1p63 + 0x1p21);
    Recording recording = Recording.open(Files.write(folder.resolve("a.npy"), array));
    assertEquals(0, recording.meanRe());
    assertEquals(0x1p42, recording.meanPower());
  }
}
