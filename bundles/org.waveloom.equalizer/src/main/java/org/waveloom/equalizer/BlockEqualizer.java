package org.waveloom.equalizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.Reception;
import org.waveloom.kernels.Fft;

/** Filters a frame block by block, each within a window that holds a margin on both sides. */
final class BlockEqualizer implements Equalizer {
  private final Sounding sounding;
  private final Optional<Integer> block;
  private final int margin;
  private final boolean zeroForcing;
  private Fft fft = new Fft(1);

  /** With no block the frame is one, and with no margin the blocks are cyclic. */
  BlockEqualizer(Sounding sounding, Optional<Integer> block, int margin, boolean zeroForcing) {
    this.sounding = sounding;
    this.block = block;
    this.margin = margin;
    this.zeroForcing = zeroForcing;
  }

  @Override
  public Signal equalize(Reception reception) {
    Frame frame = reception.frame();
    Signal in = margin == 0 ? reception.symbols() : reception.symbolsWithTails(margin);
    Signal out = frame.like(reception.symbols());
    int length = block.orElse(out.length());
    Signal window = window(length, frame);
    List<Filter> filters = filters(reception, length);
    for (int index = 0; index < filters.size(); index++) {
      load(in, windowStart(index, filters.size(), length, in), window, 0, length + 2 * margin);
      filters.get(index).apply(window);
      System.arraycopy(window.re(), margin, out.re(), index * length, length);
      System.arraycopy(window.im(), margin, out.im(), index * length, length);
    }
    Tape tape = frame.tape();
    if (tape.tracks(in)) {
      tape.record(out, () -> backward(filters, tape.gradient(out), window, tape.gradient(in)));
    }
    return out.withNoiseVariance(
        filters.stream().mapToDouble(Filter::errorVariance).average().orElse(0));
  }

  /** What the input has beyond the blocks and the margins is a prefix before each block. */
  private int windowStart(int index, int blocks, int length, Signal in) {
    int withPrefix = (in.length() - 2 * margin) / blocks;
    return (index + 1) * withPrefix - length;
  }

  private Signal window(int length, Frame frame) {
    int size = margin == 0 ? length : Integer.highestOneBit(length + 2 * margin - 1) * 2;
    if (fft.length() != size) {
      fft = new Fft(size);
    }
    return Signal.of(frame.floats(size), frame.floats(size));
  }

  /** Returns a filter for each block. */
  private List<Filter> filters(Reception reception, int length) {
    List<Filter> filters = new ArrayList<>();
    for (int start = 0; start < reception.symbols().length(); start += length) {
      filters.add(
          start % sounding.period() == 0
              ? new Filter(sounding.at(start, reception), zeroForcing, fft, reception.frame())
              : filters.get(filters.size() - 1));
    }
    return filters;
  }

  private void backward(List<Filter> filters, Signal byOut, Signal window, Signal byIn) {
    int length = byOut.length() / filters.size();
    for (int index = 0; index < filters.size(); index++) {
      load(byOut, index * length, window, margin, length);
      filters.get(index).applyAdjoint(window);
      int start = windowStart(index, filters.size(), length, byIn);
      for (int i = 0; i < length + 2 * margin; i++) {
        byIn.re()[start + i] += window.re()[i];
        byIn.im()[start + i] += window.im()[i];
      }
    }
  }

  /** Fills the window with zeros and, from {@code at} on, a stretch of a signal. */
  private static void load(Signal signal, int start, Signal window, int at, int length) {
    Arrays.fill(window.re(), 0);
    Arrays.fill(window.im(), 0);
    System.arraycopy(signal.re(), start, window.re(), at, length);
    System.arraycopy(signal.im(), start, window.im(), at, length);
  }
}
