package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.SetupException;
import org.waveloom.io.Safetensors.Tensor;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Whatever is done to a file, reading it gives a result or a message that names the file. */
class DamagedFilesTest {
  private static final int TRIALS = 200;
  private static final byte[] TYPOS = "0123456789,;. \t\n\"-+ej#[](){}:".getBytes(UTF_8);

  @TempDir Path folder;
  private final Random random = new Random(1);

  @Test
  void damagedTextIsReadOrRefused() throws IOException {
    for (String text :
        List.of(
            "label,i,q,probability\n0,1,0.5,0.5\n1,-1,0,0.5\n",
            "[1+2j, -1-2j,\n 0.5j, 3]",
            "restype,fir\nntaps,2\ntaps,1,(2+1j)\n",
            "Carrier;1 GHz\nkHz;dBc/Hz\n1;-80,5\n10;-90\n",
            "{\"frequency\": 1e9, \"offset\": [1, 2], \"pn\": [-1, -2], \"floor\": -9}")) {
      damage(text.getBytes(UTF_8), file -> ConstellationFile.read(file).constellation());
      damage(text.getBytes(UTF_8), TapFile::read);
      damage(text.getBytes(UTF_8), file -> PhaseNoiseTable.read(file, OptionalInt.empty()));
    }
  }

  @Test
  void damagedBinaryFilesAreReadOrRefused() throws IOException {
    Path file = folder.resolve("whole");
    new Safetensors(Map.of("w", new Tensor(List.of(2, 2), new float[4])), Map.of("k", "v"))
        .write(file);
    damage(Files.readAllBytes(file), Safetensors::read);

    Matrix points = Mat5.newComplex(2, 1);
    points.setDouble(0, 1);
    try (Sink sink = Sinks.newStreamingFile(file.toFile())) {
      Mat5.newWriter(sink).setDeflateLevel(0).writeMat(Mat5.newMatFile().addArray("C", points));
    }
    damage(Files.readAllBytes(file), damaged -> ConstellationFile.read(damaged).constellation());
  }

  private void damage(byte[] whole, Consumer<Path> reader) throws IOException {
    Path file = folder.resolve("damaged");
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes = whole.clone();
      for (int typo = random.nextInt(5); typo >= 0; typo--) {
        byte any = (byte) random.nextInt();
        bytes[random.nextInt(bytes.length)] =
            trial % 4 == 0 ? any : TYPOS[random.nextInt(TYPOS.length)];
      }
      // Some file systems flush when a file is overwritten, which is slow.
      Files.deleteIfExists(file);
      Files.write(file, bytes);
      try {
        reader.accept(file);
      } catch (SetupException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
      }
    }
  }
}
