package org.waveloom.kernels;

import static org.waveloom.kernels.Elementwise.dot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;

/** Divides the symbols by their gain, demaps them, and scales the LLRs. */
record CorrectedDemapper(Demapper inner, Correction correction, int bitsPerSymbol)
    implements Demapper {
  /** Below this nothing of the sent symbols has arrived, and there is no gain to correct. */
  private static final double LEAST_GAIN = 1e-6;

  private record Divided(
      Signal symbols,
      Constellation constellation,
      Signal residualPilots,
      Signal sentResidualPilots,
      Optional<int[]> labels,
      Frame frame)
      implements Received {}

  @Override
  public void demap(Received received, float[][] llrs) {
    Frame frame = received.frame();
    float[][] unscaled = new float[llrs.length][];
    Arrays.setAll(unscaled, bit -> scales() ? frame.floats(llrs[bit].length) : llrs[bit]);
    inner.demap(correction.gain() == Correction.Gain.NONE ? received : divided(received), unscaled);
    if (scales()) {
      double scale =
          correction.bestScale()
              ? BestScale.of(unscaled, labels(received), frame)
              : correction.scale();
      for (int bit = 0; bit < llrs.length; bit++) {
        scale(unscaled[bit], (float) scale, llrs[bit], frame.tape());
      }
    }
  }

  /** The fits are left out: a receiver tracks these numbers far more slowly than its symbols. */
  @Override
  public OptionalDouble operations() {
    int division =
        switch (correction.gain()) {
          case NONE -> 0;
          case REAL -> 2;
          case COMPLEX -> 6;
        };
    return inner.operations().stream()
        .map(count -> count + division + (scales() ? bitsPerSymbol : 0))
        .findAny();
  }

  @Override
  public List<Figure> figures() {
    return inner.figures();
  }

  @Override
  public Optional<float[]> expose(String name, Frame frame) {
    return inner.expose(name, frame);
  }

  @Override
  public void save(Path folder) throws IOException {
    inner.save(folder);
  }

  private boolean scales() {
    return correction.bestScale() || correction.scale() != 1;
  }

  private static int[] labels(Received received) {
    Tape tape = received.frame().tape();
    if (tape.tracks(received.symbols()) || tape.tracks(received.constellation())) {
      throw new SetupException(
          "a fitted gain or scale has no gradient: give train.link a demapper without them");
    }
    return received
        .labels()
        .orElseThrow(
            () -> new SetupException("a gain or scale is fitted to sent data, and none is known"));
  }

  private Received divided(Received received) {
    Frame frame = received.frame();
    Signal symbols = received.symbols();
    Signal sent = sent(received);
    double energy = dot(sent.re(), sent.re()) + dot(sent.im(), sent.im());
    double re = (dot(symbols.re(), sent.re()) + dot(symbols.im(), sent.im())) / energy;
    double im = (dot(symbols.im(), sent.re()) - dot(symbols.re(), sent.im())) / energy;
    double gain = Math.sqrt(re * re + im * im);
    if (!(gain > LEAST_GAIN)) {
      return received;
    }
    boolean turns = correction.gain() == Correction.Gain.COMPLEX;
    float inverseRe = (float) (turns ? re / (gain * gain) : 1 / gain);
    float inverseIm = (float) (turns ? -im / (gain * gain) : 0);
    return new Divided(
        times(symbols, inverseRe, inverseIm, frame)
            .withNoiseVariance(symbols.noiseVariance() / (gain * gain)),
        received.constellation(),
        times(received.residualPilots(), inverseRe, inverseIm, frame),
        received.sentResidualPilots(),
        received.labels(),
        frame);
  }

  private static Signal sent(Received received) {
    int[] labels = labels(received);
    Signal sent = received.frame().like(received.symbols());
    for (int i = 0; i < labels.length; i++) {
      sent.re()[i] = received.constellation().re()[labels[i]];
      sent.im()[i] = received.constellation().im()[labels[i]];
    }
    return sent;
  }

  private static Signal times(Signal signal, float re, float im, Frame frame) {
    Signal product = frame.like(signal);
    combine(signal.re(), re, signal.im(), -im, product.re());
    combine(signal.im(), re, signal.re(), im, product.im());
    return product;
  }

  private static void combine(float[] own, float re, float[] other, float im, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = re * own[i] + im * other[i];
    }
  }

  private static void scale(float[] in, float scale, float[] out, Tape tape) {
    for (int i = 0; i < out.length; i++) {
      out[i] = scale * in[i];
    }
    if (tape.tracks(in)) {
      tape.record(
          out, () -> combine(tape.gradient(in), 1, tape.gradient(out), scale, tape.gradient(in)));
    }
  }
}
