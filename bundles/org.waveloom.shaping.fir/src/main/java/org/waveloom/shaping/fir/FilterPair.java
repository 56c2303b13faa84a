package org.waveloom.shaping.fir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;
import org.waveloom.io.ModelFiles;

/**
 * Two filters of one length, and their files. These hold impulse responses: a symbol is read from
 * their convolution at the delay of the length less one.
 *
 * @param pulse the transmit filter
 * @param template the receive filter reversed in time, which equals the pulse if it is matched
 * @param oversampling the samples in a symbol
 */
record FilterPair(float[] pulse, float[] template, int oversampling) {
  private static final String TRANSMIT = "tx-filter.csv";
  private static final String RECEIVE = "rx-filter.csv";
  private static final String FACTS = "filters";
  private static final String OVERSAMPLING = "oversampling";

  /** Reads a model's folder, and checks it against the oversampling that the scenario states. */
  static FilterPair read(Path folder, Optional<Integer> stated) {
    Optional<Integer> recorded =
        Optional.ofNullable(ModelFiles.readFacts(folder, FACTS).get(OVERSAMPLING))
            .map(text -> parseOversampling(folder, text));
    float[] pulse = ModelFiles.readTaps(folder.resolve(TRANSMIT));
    float[] receive = ModelFiles.readTaps(folder.resolve(RECEIVE));
    if (receive.length != pulse.length) {
      throw SetupException.in(
          folder,
          TRANSMIT
              + " has "
              + pulse.length
              + " taps and "
              + RECEIVE
              + " has "
              + receive.length
              + ": take both from one model, or pad the shorter with zeros at both ends");
    }
    if (recorded.isPresent() && stated.isPresent() && !recorded.equals(stated)) {
      throw SetupException.at(
          OVERSAMPLING,
          "the model in "
              + folder
              + " was learned at oversampling "
              + recorded.get()
              + ": leave oversampling out");
    }
    if (recorded.isEmpty() && stated.isEmpty()) {
      throw SetupException.in(
          folder, "this folder does not record the filters' samples in a symbol: set oversampling");
    }
    return new FilterPair(pulse, Taps.reversed(receive), recorded.orElseGet(stated::get));
  }

  private static int parseOversampling(Path folder, String text) {
    return IntStream.rangeClosed(1, Taps.MOST_OVERSAMPLING)
        .filter(candidate -> Integer.toString(candidate).equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                SetupException.in(
                    folder.resolve(FACTS + ".json"),
                    "oversampling is "
                        + text
                        + ": make it a whole number from 1 to "
                        + Taps.MOST_OVERSAMPLING));
  }

  String size() {
    return pulse.length + " taps at oversampling " + oversampling;
  }

  void write(Path folder) throws IOException {
    ModelFiles.writeFacts(folder, FACTS, Map.of(OVERSAMPLING, Integer.toString(oversampling)));
    ModelFiles.writeTaps(folder.resolve(TRANSMIT), pulse);
    ModelFiles.writeTaps(folder.resolve(RECEIVE), Taps.reversed(template));
  }
}
