package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.waveloom.api.SetupException;
import org.waveloom.io.Safetensors.Tensor;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Whatever a file holds, each reader gives a result or a message that names the file. */
class AnyBytesTest {
  private static final List<String> KINDS =
      List.of("constellation", "labels", "symbols", "phase_noise", "taps", "model");
  private static final String TYPOS = "0123456789,;. \t\n\"'-+eij#*[](){}:";

  @Property(seed = "1", tries = 500)
  void damagedTextIsReadOrRefused(@ForAll("damagedTexts") byte[] bytes) throws IOException {
    assertReadOrRefused(bytes);
  }

  @Property(seed = "1", tries = 300)
  void damagedBinaryFilesAreReadOrRefused(@ForAll("damagedBinaries") byte[] bytes)
      throws IOException {
    assertReadOrRefused(bytes);
  }

  @Property(seed = "1", tries = 200)
  void noiseIsReadOrRefused(@ForAll("noise") byte[] bytes) throws IOException {
    assertReadOrRefused(bytes);
  }

  private static void assertReadOrRefused(byte[] bytes) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path file = scratch.write(bytes);
      assertReadOrRefused(file, () -> Inspection.kindsOf(file, Hints.NONE));
      KINDS.forEach(kind -> assertReadOrRefused(file, () -> Inspection.of(file, kind, Hints.NONE)));
    }
  }

  private static void assertReadOrRefused(Path file, Runnable reader) {
    try {
      reader.run();
    } catch (SetupException refusal) {
      assertTrue(
          String.valueOf(refusal.getMessage()).startsWith(file.toString()), refusal.getMessage());
    }
  }

  @Provide
  Arbitrary<byte[]> noise() {
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class).ofMaxSize(200),
        Arbitraries.strings().withChars(TYPOS).ofMaxLength(40).map(text -> text.getBytes(UTF_8)));
  }

  @Provide
  Arbitrary<byte[]> damagedTexts() {
    return damaged(
        Stream.of(
                "label,i,q,probability\n0,1,0.5,0.5\n1,-1,0,0.5\n",
                "[1+2j, -1-2j,\n 0.5j, 3]",
                "h = [1 2 ...\n 3 4];",
                "1.0e+03 *\nColumns 1 through 2\n1 2\nColumn 3\n3\n",
                "restype,fir\nntaps,2\ntaps,1,(2+1j)\n",
                "TX 3 GAIN 0\n1,2\n3,4\n",
                "Carrier;1 GHz\nkHz;dBc/Hz\n1;-80,5\n1.000,5;-90\n",
                "Trace 1\n1;-80\n10;-90\nSpurs\n5;-60\n7;-50\n",
                "{\"frequency\": 1e9, \"offset\": [1, 2], \"pn\": [-1, -2], \"floor\": -9}")
            .map(text -> text.getBytes(UTF_8))
            .toList());
  }

  @Provide
  Arbitrary<byte[]> damagedBinaries() throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path weights = scratch.folder.resolve("weights");
      new Safetensors(Map.of("w", new Tensor(List.of(2, 2), new float[4])), Map.of("k", "v"))
          .write(weights);
      Path mat = scratch.folder.resolve("mat");
      Matrix points = Mat5.newComplex(2, 1);
      points.setDouble(0, 1);
      try (Sink sink = Sinks.newStreamingFile(mat.toFile())) {
        Mat5.newWriter(sink).setDeflateLevel(0).writeMat(Mat5.newMatFile().addArray("C", points));
      }
      byte[] npy = NumPyBytes.array("<f4", false, "2, 2", 1, -20, 3, -40);
      return damaged(
          List.of(
              Files.readAllBytes(weights),
              Files.readAllBytes(mat),
              npy,
              NumPyBytes.archive(Map.of("x.npy", npy))));
    }
  }

  /** Overwrites a few bytes of a sound file, and sometimes cuts it short. */
  private static Arbitrary<byte[]> damaged(List<byte[]> files) {
    Arbitrary<Byte> typo =
        Arbitraries.frequencyOf(
            Tuple.of(1, Arbitraries.bytes()),
            Tuple.of(5, Arbitraries.of(TYPOS.toCharArray()).map(c -> (byte) c.charValue())));
    return Combinators.combine(Arbitraries.of(files), typo.list().ofMaxSize(4), Arbitraries.longs())
        .as(
            (file, typos, seed) -> {
              Random random = new Random(seed);
              byte[] bytes = file.clone();
              typos.forEach(value -> bytes[random.nextInt(bytes.length)] = value);
              return random.nextInt(4) > 0
                  ? bytes
                  : Arrays.copyOf(bytes, random.nextInt(bytes.length));
            });
  }
}
