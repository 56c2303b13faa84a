package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.io.Safetensors.Tensor;

class ModelFilesTest {
  @TempDir Path folder;
  private final Random random = new Random(1);

  @Test
  void aConstellationReadsBackBitForBit() throws IOException {
    Constellation written =
        Constellation.of(
            random.doubles(64, -1, 1).toArray(),
            random.doubles(64, -1, 1).toArray(),
            random.doubles(64).toArray());
    ModelFiles.writeConstellation(folder, written);
    Constellation read = ModelFiles.readConstellation(folder);
    assertArrayEquals(written.re(), read.re());
    assertArrayEquals(written.im(), read.im());
    assertArrayEquals(written.probabilities(), read.probabilities());
    assertEquals(
        "label,i,q,probability", Files.readAllLines(folder.resolve("constellation.csv")).get(0));
  }

  @Test
  void tapsOfEverySizeReadBackBitForBit() throws IOException {
    float[] taps = new float[500];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = (float) Math.scalb(random.nextGaussian(), random.nextInt(200) - 140) + 0f;
    }
    ModelFiles.writeTaps(folder.resolve("taps.csv"), taps);
    assertArrayEquals(taps, ModelFiles.readTaps(folder.resolve("taps.csv")));
  }

  @Test
  void factsReadBackAndANewerFormatIsRefused() throws IOException {
    assertEquals(Map.of(), ModelFiles.readFacts(folder, "filters"));
    ModelFiles.writeFacts(folder, "filters", Map.of("oversampling", "4"));
    assertEquals(Map.of("oversampling", "4"), ModelFiles.readFacts(folder, "filters"));
    Files.writeString(folder.resolve("constellation.json"), "{\"format\": 2}");
    String message =
        assertThrows(SetupException.class, () -> ModelFiles.readConstellation(folder)).getMessage();
    assertTrue(message.contains("format 2") && message.contains("newer"), message);
  }

  @Test
  void safetensorsHaveThePublishedLayout() throws IOException {
    String header =
        "{\"__metadata__\":{\"k\":\"v\"},\"w\":{\"dtype\":\"F32\",\"shape\":[1,2],\"data_offsets\":[0,8]}}       ";
    ByteBuffer expected = ByteBuffer.allocate(8 + 88 + 8).order(ByteOrder.LITTLE_ENDIAN);
    expected.putLong(88).put(header.getBytes(UTF_8)).putFloat(1.5f).putFloat(-2);
    assertArrayEquals(expected.array(), Files.readAllBytes(weights()));

    Safetensors read = Safetensors.read(weights());
    assertEquals(Map.of("k", "v"), read.metadata());
    assertEquals(List.of(1, 2), read.tensors().get("w").shape());
    assertArrayEquals(new float[] {1.5f, -2}, read.tensors().get("w").values());
  }

  @Test
  void safetensorsCutAnywhereAreRefused() throws IOException {
    byte[] whole = Files.readAllBytes(weights());
    for (int length = 0; length < whole.length; length++) {
      Path file = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
      assertThrows(SetupException.class, () -> Safetensors.read(file));
    }
  }

  private Path weights() throws IOException {
    Path file = folder.resolve("weights.safetensors");
    Tensor tensor = new Tensor(List.of(1, 2), new float[] {1.5f, -2});
    new Safetensors(Map.of("w", tensor), Map.of("k", "v")).write(file);
    return file;
  }
}
