package org.waveloom.code.ldpc;

import static java.lang.Integer.parseInt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waveloom.api.chain.Code;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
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
    List<Map<String, String>> curves = curves("nr");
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
          BITS_A_POINT,
          (ebn0, frames) -> Awgn.at(ebn0, (double) k / n, bits).frameErrors(code, frames));
    }
  }

  @Test
  void aff3ctsCurvesOfTheDvbS2CodesAreMet() throws IOException {
    Map<String, String> rates =
        Map.of("11880", "3/4", "12600", "4/5", "13320", "5/6", "14400", "8/9");
    List<Map<String, String>> curves = curves("dvbs2");
    assertEquals(10, curves.size());
    for (Map<String, String> curve : curves) {
      Decoding decoding =
          new Decoding(
              parseInt(curve.get("iterations")),
              curve.get("rule").equals("spa") ? Algorithm.SUM_PRODUCT : Algorithm.MIN_SUM,
              0.75,
              curve.get("schedule").equals("layered") ? Schedule.LAYERED : Schedule.FLOODING,
              Precision.FLOAT);
      Code code = Codes.dvb("short", rates.get(curve.get("k")), 1, decoding);
      double rate = (double) code.informationBits() / code.codedBits();
      assertMet(
          curve.get("id"),
          code.codedBits(),
          BITS_A_POINT / 3,
          (ebn0, frames) -> Awgn.at(ebn0, rate, 2).frameErrors(code, frames));
    }
  }

  private static List<Map<String, String>> curves(String code) throws IOException {
    return Codes.table("vectors/curves/INDEX.tsv").stream()
        .filter(curve -> curve.get("code").equals(code))
        .toList();
  }

  @Test
  void aff3ctsCurveOfTheWimaxAlistIsMet() throws IOException {
    Code code =
        Codes.file(
            SharedData.file("userfiles/parity_check/WIMAX_288_576.alist"),
            Codes.sumProduct(Schedule.FLOODING, 100));
    assertMet(
        "wimax_k288_n576_bpsk_flooding_spa100",
        576,
        BITS_A_POINT,
        (ebn0, frames) -> Awgn.at(ebn0, 0.5, 2).frameErrors(code, frames));
  }

  /**
   * If two runs have one error rate, our share of their errors is hypergeometric. It must lie
   * within four deviations at each point, and also summed over the curve, which shows a small
   * offset.
   */
  private static void assertMet(String curve, int n, int mostBits, Simulation simulation)
      throws IOException {
    double curveExcess = 0;
    double curveVariance = 0;
    for (Map<String, String> point : Codes.table("vectors/curves/" + curve + ".csv")) {
      double theirFrames = Double.parseDouble(point.get("frames"));
      double theirErrors = Double.parseDouble(point.get("frame_errors"));
      if (theirErrors / theirFrames > LEAST_RATE) {
        double ebn0 = Double.parseDouble(point.get("ebn0_db"));
        int frames = Math.min((int) (ERRORS_WANTED * theirFrames / theirErrors), mostBits / n);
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
}
