package org.waveloom.engine.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.statistics.Sums;

/**
 * What one series gave on consecutive frames.
 *
 * @param start the first frame
 * @param end the frame after the last
 * @param wrongWords the errors that the stop rule counts
 * @param sums for each metric
 * @param figures plots of the link, with the batch that holds frame 0
 * @param state what the blocks carry into the next frame
 * @param failure why there are no sums, if a block failed
 */
record Batch(
    long start,
    long end,
    long wrongWords,
    List<Sums> sums,
    List<Figure> figures,
    Map<String, float[]> state,
    Optional<Failure> failure) {
  static Batch failed(long start, Failure failure) {
    return new Batch(start, start, 0, List.of(), List.of(), Map.of(), Optional.of(failure));
  }

  static Batch read(Decoder in) {
    return new Batch(
        in.whole(),
        in.whole(),
        in.whole(),
        in.list(Sums::read),
        in.figures(),
        in.map(Decoder::floats),
        in.optional(own -> new Failure(in.text(), in.flag())));
  }

  static void write(Encoder out, Batch batch) {
    out.whole(batch.start).whole(batch.end).whole(batch.wrongWords);
    out.list(batch.sums, Sums::write).figures(batch.figures).map(batch.state, Encoder::floats);
    out.optional(
        batch.failure, (own, failure) -> out.text(failure.message()).flag(failure.mistake()));
  }
}
