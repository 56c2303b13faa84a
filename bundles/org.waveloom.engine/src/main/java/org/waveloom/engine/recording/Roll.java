package org.waveloom.engine.recording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.waveloom.api.chain.FrameSearch;

/** Which frames a recording had, and the sentences that say so. */
final class Roll {
  private final long sent;
  private final BitSet seen = new BitSet();
  private long found;
  private long first;
  private long last;
  private long skipped;
  private long derailed;
  private long strangers;
  private boolean cut;

  Roll(long sent) {
    this.sent = sent;
  }

  /** Notes a frame, and whether its end was still in step. */
  void frame(long frame, boolean inStep) {
    if (found++ == 0) {
      first = frame;
    } else {
      skipped += Math.floorMod(frame - last - 1, sent);
    }
    last = frame;
    seen.set((int) frame);
    derailed += inStep ? 0 : 1;
  }

  /** Notes a preamble whose data is none that was sent. */
  void stranger() {
    strangers++;
  }

  /** Notes a frame within which the recording ends. */
  void cut() {
    cut = true;
  }

  long found() {
    return found;
  }

  List<String> findings(FrameSearch search) {
    List<String> findings = new ArrayList<>();
    findings.add(found > 0 ? census() : absence(search));
    if (cut) {
      findings.add("the recording is truncated: it ends within a frame, which is not counted.");
    } else if (found > 0 && seen.cardinality() < sent && skipped == 0) {
      findings.add("the recording is truncated, or began late: some frames are not in it.");
    }
    if (skipped > 0) {
      findings.add(
          "frames were missed between others (%s), and are not counted: check for lost samples and fading."
              .formatted(skipped));
    }
    if (derailed > 0) {
      findings.add(
          "frames lost synchronisation before their end (%s), and their errors count: check for lost samples, and the clock."
              .formatted(derailed));
    }
    return findings;
  }

  private String census() {
    String repeats = found > seen.cardinality() ? ", in " + found + " receptions" : "";
    return "found %s of %s frames%s, beginning with frame %s."
        .formatted(seen.cardinality(), sent, repeats, first);
  }

  private String absence(FrameSearch search) {
    String correlation =
        String.format(
            Locale.ROOT,
            "no frame found: the best correlation with the preamble is %.2f, and %.2f is needed. ",
            search.bestCorrelation(),
            search.neededCorrelation());
    if (strangers > 0) {
      return correlation
          + "Preambles are there, but not this link's data behind them. Check that seed, variant,"
          + " modulation, code, pilots and stop.frames are those of transmit.";
    }
    if (cut) {
      return correlation + "A preamble is there, but no whole frame. Record two frames or more.";
    }
    return correlation
        + "Check that scenario and variant are those of transmit; the recording's sample rate,"
        + " datatype and channel; the symbol rate and the intermediate frequency; whether the"
        + " frequency offset exceeds frequency-range; and whether the spectrum is upside down"
        + " (--mirrored).";
  }
}
