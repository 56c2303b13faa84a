package org.waveloom.engine.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.SymbolwiseDemapper;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workspace;

/** Symbols from all over a data set, as a trace that begins at the demapper. */
final class Minibatch implements Trace {
  private final Frame frame;
  private final Constellation constellation;
  private final int[] labels;
  private final float[][] llrs;

  Minibatch(
      Link link,
      Workspace workspace,
      Constellation constellation,
      int[] labels,
      float[][] features) {
    this.frame = link.frame();
    this.constellation = constellation;
    this.labels = labels;
    llrs = new float[constellation.bitsPerSymbol()][];
    Arrays.setAll(llrs, bit -> frame.floats(labels.length));
    Wired<Demapper> demapper = link.demapper();
    SymbolwiseDemapper block = (SymbolwiseDemapper) demapper.block();
    workspace.run(demapper.site(), () -> block.demapFeatures(features, llrs, frame));
  }

  private static SetupException notKept() {
    return new SetupException(
        "a data set for the demapper keeps only labels and LLRs: use an objective such as bmi, or remove data");
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Constellation constellation() {
    return constellation;
  }

  @Override
  public int[] labels() {
    return labels;
  }

  @Override
  public float[][] llrs() {
    return llrs;
  }

  @Override
  public List<Signal> signals(Probe probe) {
    throw notKept();
  }

  @Override
  public Optional<float[]> pulse() {
    throw notKept();
  }

  @Override
  public Signal freshWaveform(int symbols) {
    throw notKept();
  }

  @Override
  public Signal sent() {
    throw notKept();
  }

  @Override
  public Signal received() {
    throw notKept();
  }

  @Override
  public Errors rawErrors() {
    throw notKept();
  }

  @Override
  public Errors errors() {
    throw notKept();
  }
}
