package org.waveloom.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;
import org.waveloom.io.MatArrays.Array;
import org.waveloom.io.MatArrays.Part;

/** A recording in a MAT-file: its longest arrays, and a sample rate or interval beside them. */
final class MatCapture extends Capture {
  private static final int MOST_COLUMNS = 8;

  private final List<Trace> chosen;
  private final long length;

  /** One column of an array, or its only row. */
  private record Trace(String name, Array array, int column) {
    long length() {
      return array.rows() == 1 ? array.columns() : array.rows();
    }

    boolean isComplex() {
      return array.parts().size() == 2;
    }

    Source open(Part part) throws IOException {
      return new BinarySource(
          part.open(column * length()), part.type(), 1, List.of(0), length(), 0);
    }

    Source open() throws IOException {
      Source real = open(array.parts().get(0));
      return isComplex() ? Source.paired(real, open(array.parts().get(1))) : real;
    }

    /** Returns the first values of the real part. */
    float[] head(int count) throws IOException {
      float[] values = new float[count];
      try (Source source = open(array.parts().get(0))) {
        source.read(values, new float[count]);
      }
      return values;
    }

    /** A rate needs more digits than a sample has. */
    double at(long index) throws IOException {
      Part part = array.parts().get(0);
      try (var in = part.open(column * length() + index)) {
        byte[] bytes = in.readNBytes(part.type().bytes());
        return bytes.length < part.type().bytes()
            ? Double.NaN
            : part.type().get(ByteBuffer.wrap(bytes).order(part.type().order()), 0);
      }
    }
  }

  private MatCapture(List<Trace> chosen) {
    super("mat");
    this.chosen = chosen;
    this.length = chosen.stream().mapToLong(Trace::length).min().orElseThrow();
  }

  static Capture open(Path file, ChannelChoice choice) throws IOException {
    List<Trace> all = MatArrays.in(file).stream().flatMap(a -> traces(a).stream()).toList();
    long longest = all.stream().mapToLong(Trace::length).max().orElse(0);
    List<Trace> signals = new ArrayList<>();
    double rate = Double.NaN;
    for (Trace trace : all) {
      if (trace.array().size() == 1) {
        double stated = SampleRates.stated(trace.name().replaceFirst(".*\\.", ""), trace.at(0));
        rate = Double.isNaN(stated) ? rate : stated;
      } else if (all.size() > 1 && isTime(trace)) {
        double span = trace.at(trace.length() - 1) - trace.at(0);
        rate = Double.isNaN(rate) ? SampleRates.ofSpan(trace.length() - 1, span) : rate;
      } else if (trace.length() == longest || !choice.wanted().isEmpty()) {
        signals.add(trace);
      }
    }
    if (signals.isEmpty()) {
      throw SetupException.in(
          file, "there is no whole vector of samples in it: save them as a column, with -v7");
    }
    List<String> names = signals.stream().map(Trace::name).toList();
    List<Integer> positions = choice.among(names, i -> signals.get(i).isComplex());
    MatCapture capture = new MatCapture(positions.stream().map(signals::get).toList());
    choice.record(capture, names, positions);
    capture.sampleRate(rate);
    return capture;
  }

  private static List<Trace> traces(Array array) {
    if (array.rows() == 1 || array.columns() == 1) {
      return List.of(new Trace(array.name(), array, 0));
    }
    return array.columns() > Math.min(MOST_COLUMNS, array.rows())
        ? List.of()
        : IntStream.range(0, array.columns())
            .mapToObj(i -> new Trace(array.name() + ":" + (i + 1), array, i))
            .toList();
  }

  private static boolean isTime(Trace trace) throws IOException {
    float[] head = trace.head((int) Math.min(trace.length(), 256));
    return !trace.isComplex()
        && SampleRates.isAxis(IntStream.range(0, head.length).mapToDouble(i -> head[i]).toArray());
  }

  @Override
  boolean isComplex() {
    return chosen.size() == 2 || chosen.get(0).isComplex();
  }

  @Override
  Source open() throws IOException {
    Source first = chosen.get(0).open();
    return chosen.size() == 1 ? first : Source.paired(first, chosen.get(1).open());
  }

  @Override
  void conclude(long samples) {
    if (samples < length) {
      truncated("its header describes " + length + " samples, and " + samples + " are there");
    }
  }
}
