package org.waveloom.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** Opens a NumPy array of one or two dimensions as a recording; the longer one is time. */
final class NumpyCapture {
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(f4|f8|c8|c16|[iu][1248])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\((\\d{1,13}),(?: *(\\d{1,13}))?\\)");
  private static final int MOST_CHANNELS = 64;

  private NumpyCapture() {}

  static boolean recognises(byte[] head) {
    return new String(head, 0, Math.min(head.length, 6), ISO_8859_1).equals("\u0093NUMPY");
  }

  static Capture open(Path file, byte[] head, ChannelChoice choice) throws IOException {
    String text = new String(head, ISO_8859_1);
    // The header's length, before it, may itself be a line feed.
    String header = text.substring(0, text.indexOf('\n', 12) + 1);
    Matcher kind = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!kind.find() || !shape.find()) {
      throw SetupException.in(file, "save a real or complex array of one or two dimensions");
    }
    long rows = Long.parseLong(shape.group(1));
    long columns = shape.group(2) == null ? 1 : Long.parseLong(shape.group(2));
    long length = Math.max(rows, columns);
    int channels = (int) Math.min(Math.min(rows, columns), MOST_CHANNELS + 1);
    if (channels < 1 || channels > MOST_CHANNELS) {
      throw SetupException.in(file, "the array is " + rows + " x " + columns + ": save one signal");
    }
    Datatype type = datatype(kind);
    List<Integer> chosen = choice.among(channels, type.complex());
    Stretch data = Stretch.whole(file).from(header.length());
    boolean interleaved = header.contains("'fortran_order': True") != (rows >= columns);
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

  private static Datatype datatype(Matcher kind) {
    char letter = kind.group(2).charAt(0);
    int bytes = Integer.parseInt(kind.group(2).substring(1));
    ByteOrder order = kind.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return letter == 'c'
        ? new Datatype(true, 'f', bytes / 2, order)
        : new Datatype(false, letter, bytes, order);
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
