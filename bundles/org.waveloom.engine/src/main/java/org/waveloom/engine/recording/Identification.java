package org.waveloom.engine.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.waveloom.api.Signal;

/** Tells by its data which of the sent frames a waveform is. Mostly it is the next in turn. */
final class Identification {
  private final Station station;
  private final List<Excerpt> heads = new ArrayList<>();
  private long expected;

  Identification(Station station) {
    this.station = station;
  }

  /** Returns the frame's number, and leaves the station on that frame with this waveform. */
  OptionalLong identify(Signal waveform) {
    tune(expected, waveform);
    Excerpt received = Excerpt.head(station.terminals().equalizedData());
    long frame = expected;
    if (!received.matches(Excerpt.head(station.terminals().sentData()), station.frames)) {
      int likeliest = likeliest(received);
      if (!received.matches(heads.get(likeliest), station.frames)) {
        return OptionalLong.empty();
      }
      frame = likeliest;
      tune(frame, waveform);
    }
    expected = (frame + 1) % station.frames;
    return OptionalLong.of(frame);
  }

  private void tune(long frame, Signal waveform) {
    station.begin(frame);
    station.terminals().insert(waveform);
  }

  private int likeliest(Excerpt received) {
    while (heads.size() < station.frames) {
      station.begin(heads.size());
      heads.add(Excerpt.head(station.terminals().sentData()));
    }
    int best = 0;
    double most = 0;
    for (int frame = 0; frame < heads.size(); frame++) {
      double likeness = received.likeness(heads.get(frame));
      if (likeness > most) {
        most = likeness;
        best = frame;
      }
    }
    return best;
  }
}
