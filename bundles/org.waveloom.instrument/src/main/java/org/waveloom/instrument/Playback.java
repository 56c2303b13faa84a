package org.waveloom.instrument;

import java.util.function.DoubleConsumer;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.FrameSearch;
import org.waveloom.io.Recording;

/** A recording as the front end takes it. An interruption ends it, so that its results are kept. */
final class Playback implements FrameSearch.Input, AutoCloseable {
  private final Recording recording;
  private final double samplesPerSymbol;
  private final boolean mirrored;
  private final float offsetRe;
  private final float offsetIm;
  private final double scale;
  private final DoubleConsumer progress;
  private Recording.Samples samples;
  private long position;

  /** The progress takes the share that has been read. */
  Playback(
      Recording recording,
      double samplesPerSymbol,
      boolean mirrored,
      boolean centred,
      DoubleConsumer progress) {
    this.recording = recording;
    this.samplesPerSymbol = samplesPerSymbol;
    this.mirrored = mirrored;
    this.progress = progress;
    offsetRe = centred ? (float) recording.meanRe() : 0;
    offsetIm = centred ? (float) recording.meanIm() : 0;
    scale = recording.meanPower() > 0 ? 1 / Math.sqrt(recording.meanPower()) : 1;
    samples = recording.samples();
  }

  @Override
  public double samplesPerSymbol() {
    return samplesPerSymbol;
  }

  @Override
  public boolean isMirrored() {
    return mirrored;
  }

  @Override
  public int read(float[] re, float[] im) {
    int count = readUnlessInterrupted(re, im);
    for (int i = 0; i < count; i++) {
      re[i] = (float) ((re[i] - offsetRe) * scale);
      im[i] = (float) ((im[i] - offsetIm) * scale);
    }
    position += count;
    progress.accept((double) position / (double) recording.length());
    return count;
  }

  private int readUnlessInterrupted(float[] re, float[] im) {
    try {
      return Thread.currentThread().isInterrupted() ? 0 : samples.read(re, im);
    } catch (SetupException unreadable) {
      if (Thread.currentThread().isInterrupted()) {
        return 0;
      }
      throw unreadable;
    }
  }

  @Override
  public void rewind() {
    if (position > 0 && !Thread.currentThread().isInterrupted()) {
      samples.close();
      samples = recording.samples();
      position = 0;
    }
  }

  @Override
  public void close() {
    samples.close();
  }
}
