package org.waveloom.code.ldpc;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveloom.api.chain.Code;

/** QPSK and 16-QAM of TS 38.211 in Gaussian noise, with exact LLRs. BPSK is half of QPSK. */
record Awgn(int bitsPerSymbol, double noiseVariance) {
  static Awgn at(double ebn0, double rate, int bitsPerSymbol) {
    return new Awgn(bitsPerSymbol, 1 / (Math.pow(10, ebn0 / 10) * rate * bitsPerSymbol));
  }

  float[] llrs(byte[] bits, SplittableRandom random) {
    float[] llrs = new float[bits.length];
    double deviation = Math.sqrt(noiseVariance / 2);
    for (int i = 0; i < bits.length; i++) {
      if (bitsPerSymbol == 2) {
        double received = (1 - 2 * bits[i]) / Math.sqrt(2) + deviation * random.nextGaussian();
        llrs[i] = (float) (-Math.sqrt(8) * received / noiseVariance);
      } else if (i % 4 < 2) {
        double received = level(bits[i], bits[i + 2]) + deviation * random.nextGaussian();
        double p00 = likelihood(received, 0, 0);
        double p01 = likelihood(received, 0, 1);
        double p10 = likelihood(received, 1, 0);
        double p11 = likelihood(received, 1, 1);
        llrs[i] = (float) Math.log((p10 + p11) / (p00 + p01));
        llrs[i + 2] = (float) Math.log((p01 + p11) / (p00 + p10));
      }
    }
    return llrs;
  }

  private static double level(int sign, int outer) {
    return (1 - 2 * sign) * (1 + 2 * outer) / Math.sqrt(10);
  }

  private double likelihood(double received, int sign, int outer) {
    double distance = received - level(sign, outer);
    return Math.exp(-distance * distance / noiseVariance);
  }

  /** Counts the codewords that are decoded wrongly. Codes of one size see the same noise. */
  int frameErrors(Code code, int frames) {
    SplittableRandom random = new SplittableRandom(Double.hashCode(noiseVariance));
    int errors = 0;
    for (int frame = 0; frame < frames; frame++) {
      byte[] information = Codes.randomBits(code.informationBits(), random);
      float[] llrs = llrs(Codes.encoded(code, information), random);
      errors += Arrays.equals(information, Codes.decoded(code, llrs)) ? 0 : 1;
    }
    return errors;
  }
}
