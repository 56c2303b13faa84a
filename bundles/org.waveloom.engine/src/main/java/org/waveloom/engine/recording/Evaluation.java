package org.waveloom.engine.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameSearch;
import org.waveloom.api.chain.FrameSearch.Sighting;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.checkpoint.Spool;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Portrait;
import org.waveloom.engine.link.Site;
import org.waveloom.engine.link.Terminals;
import org.waveloom.engine.result.VariantResult;

/** Takes each frame of a recording through the link's receiver and its metrics. */
public final class Evaluation {
  private final Station station;
  private final FrameSearch search;
  private final Roll roll;
  private final List<Meter> meters = new ArrayList<>();
  private final Meter snr;
  private final Meter frequency;
  private final Meter clock;
  private final List<Figure> figures = new ArrayList<>();
  private double[] responseRe = new double[0];
  private double[] responseIm = new double[0];
  private List<VariantResult.Reading> readings = List.of();

  private Evaluation(Station station, FrameSearch search, OptionalDouble symbolRate, Spool spool) {
    this.station = station;
    this.search = search;
    roll = new Roll(station.frames);
    for (Station.Gauge gauge : station.gauges) {
      meters.add(new Meter(gauge.name(), gauge.metric().block(), gauge.metric().site(), spool));
    }
    Site site = station.terminals().frontEnd().orElseThrow();
    Quantity offset =
        Quantity.cost("Frequency offset", symbolRate.isPresent() ? "Hz" : "symbol rates");
    Metric decibels =
        Meter.mean(Quantity.merit("Estimated SNR", "dB"), share -> -10 * StrictMath.log10(share));
    Metric hertz = Meter.mean(offset, share -> share * symbolRate.orElse(1));
    Metric millionths = Meter.mean(Quantity.cost("Clock offset", "ppm"), share -> 1e6 * share);
    snr = new Meter("snr", decibels, site, spool);
    frequency = new Meter("frequency-offset", hertz, site, spool);
    clock = new Meter("clock-offset", millionths, site, spool);
  }

  /** Evaluates a whole recording. */
  public static Evaluation of(
      Station station, FrameSearch.Input recording, OptionalDouble symbolRate) {
    station.begin(0);
    FrameSearch search =
        station
            .terminals()
            .search(recording)
            .orElseThrow(
                () ->
                    new SetupException(
                        "This link cannot find its frames in a recording: set link.front-end to"
                            + " software-radio and link.pilots to preamble, and transmit again."));
    try {
      Path scratch = Files.createTempFile("waveloom", ".spool");
      try (Spool spool = new Spool(scratch, 0)) {
        Evaluation evaluation = new Evaluation(station, search, symbolRate, spool);
        evaluation.run();
        return evaluation;
      } finally {
        Files.delete(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run() {
    Identification identification = new Identification(station);
    Site site = station.terminals().frontEnd().orElseThrow();
    for (Optional<Sighting> next = next(site); next.isPresent(); next = next(site)) {
      Sighting sighting = next.get();
      OptionalLong frame = identification.identify(sighting.waveform());
      if (!sighting.whole()) {
        roll.cut();
      } else if (frame.isEmpty()) {
        roll.stranger();
      } else {
        measure(frame.getAsLong(), sighting);
        station.workspace.run(site, search::claim);
      }
    }
    readings =
        Stream.concat(meters.stream(), Stream.of(snr, frequency, clock))
            .flatMap(meter -> meter.reading().stream())
            .toList();
    meters.forEach(meter -> figures.addAll(meter.figures()));
  }

  private Optional<Sighting> next(Site site) {
    return station.workspace.call(site, search::next);
  }

  private void measure(long frame, Sighting sighting) {
    Link link = station.link;
    for (int i = 0; i < meters.size(); i++) {
      meters.get(i).add(station.measure(station.gauges.get(i)));
    }
    snr.add(sighting.noiseShare(), 1);
    frequency.add(sighting.frequencyOffset(), 1);
    sighting.clockOffset().ifPresent(offset -> clock.add(offset, 1));
    addResponse(sighting.response());
    if (roll.found() == 0) {
      figures.add(Portrait.constellation("Constellation", link.constellation()));
      figures.addAll(link.figures(site -> !site.slot().equals("channel")));
      figures.add(Portrait.received(link));
    }
    Terminals ends = station.terminals();
    roll.frame(frame, Excerpt.tail(ends.equalizedData()).matches(Excerpt.tail(ends.sentData()), 1));
  }

  private void addResponse(Signal taps) {
    if (roll.found() == 0) {
      responseRe = new double[taps.length()];
      responseIm = new double[taps.length()];
    }
    for (int tap = 0; tap < responseRe.length; tap++) {
      responseRe[tap] += taps.re()[tap];
      responseIm[tap] += taps.im()[tap];
    }
  }

  /** Returns sentences on the frames that were and were not found. */
  public List<String> findings() {
    return roll.findings(search);
  }

  /** Returns the readings, if there was a frame. */
  public Optional<VariantResult.Point> point() {
    return Optional.of(new VariantResult.Point(List.of(), roll.found(), readings))
        .filter(point -> point.frames() > 0);
  }

  /** Returns the plots of the link, of the first frame's symbols and of the metrics. */
  public List<Figure> figures() {
    return List.copyOf(figures);
  }

  /** Returns the mean of the frames' responses. */
  public Signal response() {
    Signal mean = Signal.of(new float[responseRe.length], new float[responseRe.length]);
    for (int tap = 0; tap < mean.length(); tap++) {
      mean.re()[tap] = (float) (responseRe[tap] / roll.found());
      mean.im()[tap] = (float) (responseIm[tap] / roll.found());
    }
    return mean;
  }
}
