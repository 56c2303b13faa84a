package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waveloom.api.Constellation;
import org.waveloom.io.Safetensors.Tensor;

/** What is written, by Waveloom or as other programs do, is what is read. */
class RoundTripTest {
  /** One way of saving a table. */
  record Style(
      String title,
      String separator,
      boolean commas,
      boolean typographic,
      String lineEnd,
      String encoding) {
    byte[] save(String header, double[] first, double[] second) {
      StringBuilder text = new StringBuilder(title + header.replace(",", separator) + "\n");
      for (int i = 0; i < first.length; i++) {
        text.append(number(first[i])).append(separator).append(number(second[i])).append('\n');
      }
      return text.toString().replace("\n", lineEnd).getBytes(Charset.forName(encoding));
    }

    private String number(double value) {
      String text =
          Double.toString(value).replace('.', commas && !separator.equals(",") ? ',' : '.');
      return typographic ? text.replace('-', encoding.startsWith("UTF") ? '−' : '–') : text;
    }
  }

  @Provide
  Arbitrary<Style> styles() {
    return Combinators.combine(
            Arbitraries.of("", "Résumé of run 7\n\n", "# saved on 1.2.2026\n"),
            Arbitraries.of(",", ";", "\t", " "),
            Arbitraries.of(true, false),
            Arbitraries.of(true, false),
            Arbitraries.of("\n", "\r\n", "\r", "\n\n"),
            Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"))
        .as(Style::new);
  }

  @Property(seed = "1", tries = 100)
  void tablesReadAlikeHoweverTheyAreSaved(@ForAll("styles") Style style, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    double[] re = random.doubles(8, -3, 3).toArray();
    double[] im = random.doubles(8, -3, 3).toArray();
    double[] offsets =
        IntStream.range(0, 8).mapToDouble(i -> Math.pow(10, i + random.nextDouble())).toArray();
    double[] levels = random.doubles(8, -170, -20).toArray();
    try (Scratch scratch = new Scratch()) {
      Path points = scratch.write(style.save("Re,IM", re, im));
      assertArrayEquals(re, ConstellationFile.read(points).re());
      assertArrayEquals(im, ConstellationFile.read(points).im());
      assertArrayEquals(im, TapFile.read(points).im());
      PhaseNoiseTable table =
          PhaseNoiseTable.read(
              scratch.write(style.save("OFFSET,Level", offsets, levels)), Hints.NONE);
      assertArrayEquals(offsets, table.offsets());
      assertArrayEquals(levels, table.levels());
    }
  }

  @Provide
  Arbitrary<float[]> floats() {
    return Arbitraries.integers()
        .map(Float::intBitsToFloat)
        .filter(value -> Float.isFinite(value) && value != 0)
        .array(float[].class)
        .ofMinSize(1)
        .ofMaxSize(20);
  }

  @Property(seed = "1", tries = 40)
  void savedTapsReadBackBitForBit(@ForAll("floats") float[] taps) throws IOException {
    try (Scratch scratch = new Scratch()) {
      ModelFiles.writeTaps(scratch.folder.resolve("taps"), taps);
      assertArrayEquals(taps, ModelFiles.readTaps(scratch.folder.resolve("taps")));
    }
  }

  @Property(seed = "1", tries = 30)
  void savedConstellationsReadBackBitForBit(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int order = 2 << random.nextInt(6);
    Constellation saved =
        Constellation.of(
            random.doubles(order, -1, 1).toArray(),
            random.doubles(order, -1, 1).toArray(),
            random.doubles(order).toArray());
    try (Scratch scratch = new Scratch()) {
      ModelFiles.writeConstellation(scratch.folder, saved);
      Constellation read = ModelFiles.readConstellation(scratch.folder);
      assertArrayEquals(saved.re(), read.re());
      assertArrayEquals(saved.im(), read.im());
      assertArrayEquals(saved.probabilities(), read.probabilities());
    }
  }

  @Property(seed = "1", tries = 30)
  void savedWeightsAndFactsReadBack(@ForAll("floats") float[] values, @ForAll String text)
      throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path file = scratch.folder.resolve("weights");
      Map<String, String> facts = Map.of("note", text);
      new Safetensors(Map.of("w" + text, new Tensor(List.of(values.length), values)), facts)
          .write(file);
      ModelFiles.writeFacts(scratch.folder, "facts", facts);
      assertArrayEquals(values, Safetensors.read(file).tensors().get("w" + text).values());
      assertEquals(facts, Safetensors.read(file).metadata());
      assertEquals(facts, ModelFiles.readFacts(scratch.folder, "facts"));
    }
  }

  @Property(seed = "1", tries = 40)
  void numPyArraysReadBack(
      @ForAll("floats") float[] taps, @ForAll boolean bigEndian, @ForAll boolean wide)
      throws IOException {
    double[] values = IntStream.range(0, taps.length).mapToDouble(i -> taps[i]).toArray();
    String type = (bigEndian ? ">" : "<") + (wide ? "f8" : "f4");
    try (Scratch scratch = new Scratch()) {
      assertArrayEquals(
          values,
          TapFile.read(scratch.write(NumPyBytes.array(type, false, taps.length + ",", values)))
              .re());
    }
  }
}
