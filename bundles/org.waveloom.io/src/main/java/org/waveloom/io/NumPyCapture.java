package org.waveloom.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.waveloom.api.SetupException;

/** Opens a NumPy array of one or two dimensions as a recording; the longer one is time. */
final class NumPyCapture {
  private static final Set<String> NO_SAMPLES = Set.of("", "b1", "f2");
  private static final int MOST_CHANNELS = 64;

  private NumPyCapture() {}

  static Capture open(Path file, byte[] head, ChannelChoice choice) throws IOException {
    NumPyHeader header = NumPyHeader.of(file, head);
    List<Long> shape = header.shape();
    if (NO_SAMPLES.contains(header.type()) || shape.isEmpty() || shape.size() > 2) {
      throw SetupException.in(file, "save a real or complex array of one or two dimensions");
    }
    long rows = shape.get(0);
    long columns = shape.size() == 1 ? 1 : shape.get(1);
    long length = Math.max(rows, columns);
    int channels = (int) Math.min(Math.min(rows, columns), MOST_CHANNELS + 1);
    if (channels < 1 || channels > MOST_CHANNELS) {
      throw SetupException.in(file, "the array is " + rows + " x " + columns + ": save one signal");
    }
    Datatype type = datatype(header);
    List<Integer> chosen = choice.among(channels, type.complex());
    Stretch data = Stretch.whole(file).from(header.start());
    boolean interleaved = header.byColumn() != (rows >= columns);
    Capture capture =
        Capture.of(
            "npy",
            type.complex() || chosen.size() == 2,
            () ->
                interleaved
                    ? new BinarySource(data.open(), type, channels, chosen, length, type.centre())
                    : planar(data, type, chosen, length));
    capture.details().put("datatype", type.toString());
    capture.details().put("channels", channels);
    if (data.length() < length * channels * type.sampleBytes()) {
      capture.truncated("its header describes " + length + " samples");
    }
    return capture;
  }

  private static Datatype datatype(NumPyHeader header) {
    char letter = header.type().charAt(0);
    return letter == 'c'
        ? new Datatype(true, 'f', header.valueBytes() / 2, header.order())
        : new Datatype(false, letter, header.valueBytes(), header.order());
  }

  private static Source planar(Stretch data, Datatype type, List<Integer> chosen, long length)
      throws IOException {
    Stretch channel = data.from(chosen.get(0) * length * type.sampleBytes());
    Source first = new BinarySource(channel.open(), type, 1, List.of(0), length, type.centre());
    return chosen.size() == 1
        ? first
        : Source.paired(first, planar(data, type, chosen.subList(1, 2), length));
  }
}
