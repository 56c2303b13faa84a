package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.testing.SharedData;

/** {@code transmit} and {@code receive}, with the test as the channel between their files. */
class InstrumentTest {
  private static final int FRAMES = 4;
  private static final int SYMBOLS = 2048;
  private static final String LINK =
      """
      link:
        symbol-rate: 1 GBd
        modulation: {type: qam, order: 16}
        pilots: {type: preamble, block: 2048}
        shaping: {type: rrc, roll-off: 0.25, oversampling: 2}
        front-end: software-radio
        equalizer: mmse
      metrics: [ser]
      stop: {frames: 4}
      """;

  @TempDir private Path folder;
  private Waveloom waveloom;
  private final List<String> settings = new ArrayList<>();

  @BeforeEach
  void enter() {
    waveloom = new Waveloom(folder);
    waveloom.write("link.yaml", LINK);
  }

  private Outcome command(List<String> start, String... options) {
    return waveloom.command(
        Stream.of(start.stream(), Stream.of(options), settings.stream().map(s -> "--set=" + s))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  private Waveform transmit(String... options) throws IOException {
    command(List.of("transmit", "link.yaml", "--out", "sent"), options).succeeds();
    return Waveform.read(folder.resolve("sent.sigmf-data"));
  }

  private Outcome receive(String file, String... options) {
    return command(List.of("receive", "link.yaml", file, "--out", ".", "--overwrite"), options);
  }

  private Outcome receive(Waveform capture, String... options) throws IOException {
    capture.write(folder.resolve("capture.cf32"));
    return receive("capture.cf32", options);
  }

  private static double noiseFor(Waveform sent, int symbols, double snr) {
    return sent.energy() / (FRAMES * symbols) * Math.pow(10, -snr / 10);
  }

  /** EVM^2 is 1 / SNR on AWGN, so this is the loss in dB. */
  private static double loss(Outcome outcome, double snr) {
    return snr + 20 * Math.log10(outcome.result("evm").value() / 100);
  }

  @Test
  void aLateCaptureOfALoopingGeneratorIsWithinHalfADecibelOfAwgn() throws IOException {
    Waveform sent = transmit();
    Waveform loop = sent.part(0, sent.length() + 3);
    Waveform capture =
        loop.part(sent.length() * 3 / 8, loop.length())
            .then(loop)
            .then(loop)
            .shifted(0.007 / 2)
            .noisy(noiseFor(sent, SYMBOLS, 17));
    Outcome outcome =
        receive(capture, "--sample-rate=1999.8MHz")
            .exits(0, "found 4 of 4 frames, in 10 receptions, beginning with frame 2");
    assertEquals(0.25, loss(outcome, 17), 0.25);
    // Ten preambles of 256 symbols give the noise to 0.1 dB, and the frequency to 6 kHz.
    assertEquals(17, outcome.result("snr").value(), 0.4);
    assertEquals(7e6 * 0.9999, outcome.result("frequency-offset").value(), 24e3);
    assertEquals(100, outcome.result("clock-offset").value(), 5);
    assertTrue(outcome.read("report.html").contains("Received symbols"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sent", "sent.csv", "sent.mat"})
  void aRealWaveformAtAnIntermediateFrequencyComesBackFromEachFormat(String file)
      throws IOException {
    settings.add("stop.frames=1");
    settings.add(
        "link.front-end={type: software-radio, sample-rate: 4.3 GHz, intermediate-frequency: 0.9"
            + " GHz, granularity: 512}");
    assertEquals(0, transmit("--datatype=ri16_be", "--csv", "--mat").length() * 4 % 512);
    assertTrue(receive(file).exits(0, "found 1 of 1").result("evm").value() < 0.5);
  }

  @Test
  void aCodedFrameOfSeveralBlocksIsFoundFromItsFirstAndDecoded() throws IOException {
    settings.add("link.pilots={type: preamble, block: 1024, spacing: 32}");
    settings.add("link.modulation={type: ring-apsk, order: 16}");
    settings.add("link.code={type: nr-ldpc, k: 4000, n: 8000}");
    settings.add("metrics=[raw-ber]");
    Waveform sent = transmit();
    Waveform capture =
        sent.part(1000, sent.length()).shifted(-1e-3).noisy(noiseFor(sent, 3072, 10.5));
    Outcome outcome = receive(capture).exits(0, "found 3 of 4 frames, beginning with frame 1");
    assertTrue(outcome.result("raw-ber").value() > 0.03);
    assertEquals(0, outcome.result("ber").value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "link.modulation={type: learned, from: model}",
        "link.modulation=pi2-bpsk",
        "link.modulation={type: maxwell-boltzmann, order: 64, lambda: 1}",
        "link.shaping={type: dft-s-ofdm, subcarriers: 512, fft: 1024, cyclic-prefix: 64}",
        "link.pilots={type: preamble, block: 2048, cyclic-prefix: 32}",
        "link.equalizer=none"
      })
  void otherBlocksLoseLittleAgainstAwgn(String setting) throws IOException {
    waveloom.write("model/constellation.csv", "label,i,q\n0,1,0.2\n1,-0.4,0.9\n2,0.1,0\n3,-1,-1\n");
    settings.add(setting);
    Waveform sent = transmit();
    Outcome outcome = receive(sent.shifted(5e-4).noisy(noiseFor(sent, SYMBOLS, 22)));
    assertTrue(loss(outcome.exits(0, "found 4 of 4"), 22) < 1, outcome.out());
  }

  @Test
  void swappedChannelsWithAnOffsetNeedOnlyTheMirror() throws IOException {
    Waveform capture = transmit().swapped().each(part -> 1e-3 * (part + 0.2));
    receive(capture).exits(1, "no frame found", "--mirrored");
    assertTrue(receive(capture, "--mirrored").exits(0, "DC offset").result("evm").value() < 2);
  }

  @Test
  void aForeignRecordingHasNoFrameAndGivesNoResults() {
    settings.add("link.symbol-rate=160 kBd");
    receive(SharedData.file("userfiles/sigmf/V16-beacon-NB-IoT-uplink.sigmf-meta").toString())
        .exits(1, "no frame found: the best correlation with the preamble is 0.", "Check");
    assertFalse(Files.exists(folder.resolve("results.csv")));
  }

  @Test
  void framesAreFoundBehindALongPauseAtMinusThreeDecibels() throws IOException {
    settings.add("link.modulation={type: qam, order: 4}");
    Waveform sent = transmit();
    Waveform capture = new Waveform(new float[100_000]).then(sent).shifted(2e-3);
    receive(capture.noisy(noiseFor(sent, SYMBOLS, -3))).exits(0, "found 4 of 4");
  }

  @Test
  void theManualsLinkIsSentAndReceived() throws IOException {
    String page = Files.readString(SharedData.checkout().resolve("docs/instruments.md"));
    waveloom.write("link.yaml", page.replaceFirst("(?s).*?```yaml\n(.*?)```.*", "$1"));
    settings.add("stop.frames=1");
    transmit();
    assertEquals(0, receive("sent").succeeds().result("ber").value());
  }

  @Test
  void silenceHasNoFrame() throws IOException {
    receive(new Waveform(new float[64])).exits(1, "no frame found", "is 0.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed=2", "link.modulation={type: ring-apsk, order: 16}"})
  void anotherLinksFramesAreNotCounted(String setting) throws IOException {
    transmit();
    settings.add(setting);
    receive("sent").exits(1, "no frame found", "not this link's data");
  }

  @Test
  void aTruncatedCaptureSaysSoAndCountsItsWholeFrames() throws IOException {
    Waveform sent = transmit();
    sent.part(0, sent.length() * 7 / 8).write(folder.resolve("sent.sigmf-data"));
    Outcome outcome =
        receive("sent").exits(0, "truncated: its metadata", "ends within a frame", "found 3 of 4");
    assertEquals(0, outcome.result("ber").value());
    assertTrue(outcome.read("report.html").contains("truncated"));
  }

  @Test
  void aClippedCaptureSaysSoAndACleanOneDoesNot() throws IOException {
    Waveform sent = transmit();
    assertFalse(receive(sent).succeeds().err().contains("clipped"));
    Outcome outcome = receive(sent.each(part -> Math.max(-0.5, Math.min(0.5, part))));
    assertTrue(outcome.exits(0, "clipped").read("results.json").contains("clipped"));
  }

  @Test
  void lostSamplesAreReported() throws IOException {
    Waveform sent = transmit();
    receive(sent.part(0, 2000).then(sent.part(2010, sent.length())))
        .exits(0, "found 4 of 4", "lost synchronisation before their end (1)");
  }

  @Test
  void theResponseThatReceiveMeasuresPredistortsAnEchoAway() throws IOException {
    // An echo five symbols late does not move the sampling instant, so its amplitude is the EVM.
    float[] parts = transmit().parts();
    for (int i = parts.length - 1; i >= 20; i--) {
      parts[i] += 0.3f * parts[i - 20];
    }
    receive(new Waveform(parts)).succeeds();
    String echo = "--set=link.channel={type: multipath, delays: [0, 5], gains: [0, -10.458]}";
    String bare = "--set=link.equalizer=none";
    String filter = "--set=link.front-end={type: software-radio, predistortion: response.csv}";
    Outcome plain = waveloom.run("link.yaml", echo, bare, "--set=metrics=[evm]").succeeds();
    Outcome mended = waveloom.run("link.yaml", echo, bare, filter, "--set=metrics=[evm]");
    assertEquals(30, plain.result("evm").value(), 3);
    assertTrue(mended.succeeds().result("evm").value() < 5, mended.out());
  }

  /**
   * The best smoother leaves a phase variance of sqrt(q N0 / 8) of a walk with steps of variance q,
   * which adds to N0: 0.04 dB at 1 kHz, and 0.37 dB at 100 kHz.
   */
  @ParameterizedTest
  @CsvSource({"1 kHz, 0.04", "100 kHz, 0.37"})
  void aSimulatedRadioTracksPhaseNoiseNearlyAsWellAsCanBe(String linewidth, double least) {
    Outcome outcome =
        waveloom.run(
            "link.yaml",
            "--set=link.front-end={type: software-radio, sample-rate: 3.1 GHz}",
            "--set=link.channel=[{type: phase-noise, model: {type: wiener, start: random, linewidth: "
                + linewidth
                + "}}, {type: awgn, snr: 20}]",
            "--set=metrics=[evm]");
    assertEquals(least, loss(outcome.succeeds(), 20), 0.5, outcome.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          link.front-end={type: software-radio, intermediate-frequency: 3 GHz} | mirror image
          link.front-end={type: software-radio, max-boost: 3} | would have no effect
          link.shaping=none | needs an oversampled waveform
          link.polarisations=2 | one polarisation
          stop={errors: 10} | Set stop.frames
          """)
  void aLinkThatCannotBeSentIsRefused(String setting, String phrase) {
    settings.add(setting);
    command(List.of("transmit", "link.yaml", "--out", "sent")).exits(2, phrase);
  }

  @Test
  void theTestbedsFirstVariantComesBackWithoutErrors() {
    settings.add("stop.frames=2");
    command(List.of("transmit", "lab-130ghz", "--out", "sent")).succeeds();
    Outcome outcome = command(List.of("receive", "lab-130ghz", "sent.sigmf-data", "--out", "."));
    assertEquals(0, outcome.succeeds().result("16-apsk", "ber").value());
    assertFalse(outcome.read("report.html").contains("Phase noise"));
  }
}
