package org.waveloom.code.ldpc;

import static java.lang.Integer.parseInt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.waveloom.api.chain.Code;
import org.waveloom.code.ldpc.Decoding.Schedule;
import org.waveloom.testing.SharedData;

class PublishedCurvesTest {
  private static final double LEAST_RATE = 5e-3;
  private static final int ERRORS_WANTED = 150;
  private static final int BITS_A_POINT = 3_000_000;

  private interface Simulation {
    int frameErrors(double ebn0, int frames);
  }

  @Test
  void sionnasCurvesOfThe5gCodeAreMet() throws IOException {
    List<Map<String, String>> curves =
        Codes.table("vectors/curves/INDEX.tsv").stream()
            .filter(curve -> curve.get("code").equals("nr"))
            .toList();
    assertEquals(10, curves.size());
    for (Map<String, String> curve : curves) {
      int k = parseInt(curve.get("k"));
      int n = parseInt(curve.get("n"));
      int bits = curve.get("modulation").equals("16QAM") ? 4 : 2;
      // The one random interleaver is on QPSK, where it changes nothing.
      int rows = curve.get("interleaver").equals("nr") ? bits : 1;
      Code code =
          Codes.nr(
              k, n, rows, Codes.sumProduct(Schedule.FLOODING, parseInt(curve.get("iterations"))));
      assertMet(
          curve.get("id"),
          n,
          (ebn0, frames) -> Awgn.at(ebn0, (double) k / n, bits).frameErrors(code, frames));
    }
  }

  @Test
  void aff3ctsCurveOfAMatrixWithoutCirculantsIsMet() throws IOException {
    Decoder<?> decoder =
        Codes.sumProduct(Schedule.FLOODING, 100)
            .decoder(alist("userfiles/parity_check/WIMAX_288_576.alist"));
    SplittableRandom random = new SplittableRandom(1);
    assertMet(
        "wimax_k288_n576_bpsk_flooding_spa100",
        576,
        (ebn0, frames) -> {
          int errors = 0;
          byte[] bits = new byte[288];
          for (int frame = 0; frame < frames; frame++) {
            decoder.decode(Awgn.at(ebn0, 0.5, 2).llrs(new byte[576], random), bits, 288);
            errors += Arrays.equals(bits, new byte[288]) ? 0 : 1;
          }
          return errors;
        });
  }

  /**
   * If two runs have one error rate, our share of their errors is hypergeometric. It must lie
   * within four deviations at each point, and also summed over the curve, which shows a small
   * offset.
   */
  private static void assertMet(String curve, int n, Simulation simulation) throws IOException {
    double curveExcess = 0;
    double curveVariance = 0;
    for (Map<String, String> point : Codes.table("vectors/curves/" + curve + ".csv")) {
      double theirFrames = Double.parseDouble(point.get("frames"));
      double theirErrors = Double.parseDouble(point.get("frame_errors"));
      if (theirErrors / theirFrames > LEAST_RATE) {
        double ebn0 = Double.parseDouble(point.get("ebn0_db"));
        int frames = Math.min((int) (ERRORS_WANTED * theirFrames / theirErrors), BITS_A_POINT / n);
        int errors = simulation.frameErrors(ebn0, frames);
        double total = frames + theirFrames;
        double rate = (errors + theirErrors) / total;
        double variance = frames * rate * (1 - rate) * theirFrames / (total - 1);
        assertEquals(frames * rate, errors, 4 * Math.sqrt(variance) + 0.5, curve + " at " + ebn0);
        curveExcess += errors - frames * rate;
        curveVariance += variance;
      }
    }
    assertEquals(0, curveExcess / Math.sqrt(curveVariance), 4, curve);
  }

  private static Graph alist(String name) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.file(name));
    int columns = parseInt(lines.get(0).split(" ", -1)[0]);
    List<Circulant> ones = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      for (String row : lines.get(4 + column).strip().split(" +", -1)) {
        if (parseInt(row) > 0) {
          ones.add(Circulant.whole(parseInt(row) - 1, column, 0, 1));
        }
      }
    }
    return Graph.of(1, columns, ones);
  }
}
