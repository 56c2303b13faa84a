package org.waveloom.shaping.fdss;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.Fdss;
import org.waveloom.io.AtomicFile;
import org.waveloom.io.ModelFiles;
import org.waveloom.io.TapFile;

/**
 * A window that is a polynomial in the position, and so can be sampled for any allocation.
 *
 * @param coefficients those of the design's p, lowest power first
 */
record Polynomial(Design design, double[] coefficients) implements Fdss {
  private static final String FACTS = "fdss";
  private static final String COEFFICIENTS = "fdss-coefficients.csv";
  private static final MathContext EXACT = new MathContext(17);

  /** Reads a model's folder. One that does not record its design is taken to have the given one. */
  static Polynomial read(Path folder, Design otherwise) {
    String name = ModelFiles.readFacts(folder, FACTS).getOrDefault("design", otherwise.written());
    Design design =
        Arrays.stream(Design.values())
            .filter(each -> each.written().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    SetupException.in(
                        folder.resolve(FACTS + ".json"),
                        "there is no design \"" + name + "\": write non-flat, flat or zero-isi"));
    TapFile file = TapFile.read(folder.resolve(COEFFICIENTS));
    if (file.isComplex()) {
      throw SetupException.in(
          folder.resolve(COEFFICIENTS), "the coefficients are complex: give real ones");
    }
    return new Polynomial(design, file.re());
  }

  @Override
  public void save(Path folder) throws IOException {
    StringBuilder text = new StringBuilder("coefficient\n");
    for (double coefficient : coefficients) {
      text.append(new BigDecimal(coefficient).round(EXACT).toPlainString()).append('\n');
    }
    ModelFiles.writeFacts(folder, FACTS, Map.of("design", design.written()));
    AtomicFile.write(folder.resolve(COEFFICIENTS), text.toString());
  }

  @Override
  public float[] gains(int subcarriers, int extension, Frame frame) {
    if (extension == 0 && design != Design.NON_FLAT) {
      throw new SetupException(
          "the design "
              + design.written()
              + " shapes only the extension and its copy, and there is none: set extension, or use design: non-flat");
    }
    float[] gains = frame.floats(subcarriers);
    for (int k = 0; 2 * k < subcarriers; k++) {
      gains[k] = (float) design.gain(at(design.argument(k, subcarriers, extension)), k, extension);
      if (!Float.isFinite(gains[k])) {
        throw new SetupException("the window's gains overflow: scale its coefficients down");
      }
      gains[subcarriers - 1 - k] = gains[k];
    }
    return gains;
  }

  /** Returns the gradient by the coefficients, from that by the gains. */
  double[] gradient(float[] byGain, int extension) {
    double[] byCoefficient = new double[coefficients.length];
    for (int k = 0; 2 * k < byGain.length; k++) {
      int mirror = byGain.length - 1 - k;
      double argument = design.argument(k, byGain.length, extension);
      double term =
          (byGain[k] + (mirror > k ? byGain[mirror] : 0))
              * design.slope(at(argument), k, extension);
      for (int power = 0; power < byCoefficient.length; power++) {
        byCoefficient[power] += term;
        term *= argument;
      }
    }
    return byCoefficient;
  }

  private double at(double argument) {
    double value = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value * argument + coefficients[power];
    }
    return value;
  }
}
