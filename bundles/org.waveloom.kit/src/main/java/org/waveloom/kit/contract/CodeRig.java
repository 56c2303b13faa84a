package org.waveloom.kit.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.Received;
import org.waveloom.testing.TestFrame;

/** Sends one codeword as antipodal symbols through Gaussian noise. */
final class CodeRig {
  private CodeRig() {}

  static Rig rig() {
    return Rig.of(
        Code.class,
        "{type: nr-ldpc, rate: 1/2}",
        "coded bit",
        CodeRig::trial,
        Clause.of("takes a positive LLR for a 1", CodeRig::decodes));
  }

  private static byte[] information(Code code, Stimulus stimulus) {
    byte[] bits = new byte[code.informationBits()];
    stimulus.source().random().bits(bits);
    return bits;
  }

  private static Trial trial(Code code, Stimulus stimulus) {
    byte[] information = information(code, stimulus);
    float[] llrs = llrs(encode(code, information, stimulus.frame()), stimulus);
    return new Trial(
        llrs.length,
        Map.of("LLRs", List.of(llrs)),
        frame -> {
          byte[] decoded = frame.bytes(information.length);
          code.decode(llrs, decoded);
          return List.of(floats(decoded), floats(encode(code, information, frame)));
        });
  }

  private static byte[] encode(Code code, byte[] information, TestFrame frame) {
    byte[] given = information.clone();
    byte[] codeword = frame.bytes(code.codedBits());
    code.encode(given, codeword);
    Breach.unless(Arrays.equals(given, information), "its encoder changes the information bits.");
    return codeword;
  }

  private static float[] llrs(byte[] codeword, Stimulus stimulus) {
    double variance = Math.max(stimulus.noiseVariance(), Received.LEAST_NOISE_VARIANCE);
    float[] llrs = new float[codeword.length];
    stimulus.source().random().gaussians(llrs);
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = (float) (4 * (2 * codeword[i] - 1 + Math.sqrt(variance / 2) * llrs[i]) / variance);
    }
    return llrs;
  }

  private static float[] floats(byte[] bits) {
    float[] values = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      values[i] = bits[i] == Byte.MIN_VALUE ? TestFrame.UNWRITTEN : bits[i];
      if (values[i] < 0 || values[i] > 1) {
        throw new Breach("it gives the bit %d, but a bit is 0 or 1.", bits[i]);
      }
    }
    return values;
  }

  private static void decodes(Specimen specimen) {
    Specimen.Instance instance = specimen.create();
    Stimulus clean = specimen.stimulus(0, 0);
    Breach.unless(
        Arrays.equals(
            floats(information((Code) instance.block(), clean)), instance.run(clean).get(0)),
        "it does not decode its own codeword without noise. An LLR is ln(P(1) / P(0)), and may be"
            + " of any size.");
  }
}
