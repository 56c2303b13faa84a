package org.waveloom.io;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.waveloom.api.SetupException;
import org.waveloom.io.RecordingWriter.Contents;

/** Writes SigMF's samples, and its metadata with an annotation for each frame. */
final class SigmfEncoding implements RecordingWriter.Encoding {
  private static final String VERSION = "1.2.5";

  /** Beyond this, one annotation covers all frames, so that the metadata stays small. */
  private static final int MOST_ANNOTATIONS = 1000;

  /** The schema allows no higher rate or frequency. */
  private static final double MOST_HERTZ = 1e12;

  private final Path meta;
  private final Datatype type;
  private final Contents contents;
  private final MessageDigest digest = SigmfFile.sha512();

  SigmfEncoding(Path meta, String datatype, Contents contents) {
    this.meta = meta;
    this.contents = contents;
    type = RawFile.datatype(meta, datatype);
    if (type.complex() != contents.complex()) {
      Datatype fitting = new Datatype(contents.complex(), type.kind(), type.bytes(), type.order());
      throw new SetupException(
          "the waveform is %s: use the datatype %s"
              .formatted(contents.complex() ? "complex" : "real", fitting));
    }
    double rate = contents.sampleRate().orElse(1);
    if (rate < 1 || rate > MOST_HERTZ) {
      throw SetupException.in(
          meta,
          "SigMF holds sample rates from 1 Hz to 1 THz, but this one is %s Hz: set the front end's sample-rate, or the link's symbol-rate"
              .formatted(rate));
    }
  }

  @Override
  public void write(DraftFile draft, long position, float[] re, float[] im) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(re.length * type.sampleBytes()).order(type.order());
    for (int i = 0; i < re.length; i++) {
      type.put(bytes, re[i]);
      if (type.complex()) {
        type.put(bytes, im[i]);
      }
    }
    digest.update(bytes.array());
    draft.write(bytes.flip());
  }

  @Override
  public void finish() throws IOException {
    JsonObject global = new JsonObject();
    global.addProperty("core:datatype", type.toString());
    global.addProperty("core:version", VERSION);
    contents.sampleRate().ifPresent(rate -> global.addProperty("core:sample_rate", rate));
    global.addProperty("core:num_channels", 1);
    global.addProperty("core:sha512", HexFormat.of().formatHex(digest.digest()));
    global.addProperty("core:description", contents.description());
    global.addProperty("core:recorder", "Waveloom");
    JsonObject capture = startingAt(0);
    contents.carrier().stream()
        .filter(hertz -> hertz <= MOST_HERTZ)
        .forEach(hertz -> capture.addProperty("core:frequency", hertz));
    JsonArray captures = new JsonArray();
    captures.add(capture);
    JsonObject document = new JsonObject();
    document.add("global", global);
    document.add("captures", captures);
    document.add("annotations", annotations());
    String text =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(document);
    AtomicFile.write(meta, text + "\n");
  }

  private JsonArray annotations() {
    JsonArray annotations = new JsonArray();
    long frames = contents.length() / contents.frameLength();
    if (frames > MOST_ANNOTATIONS) {
      annotations.add(annotation(0, contents.length(), frames + " frames"));
    } else {
      for (long frame = 0; frame < frames; frame++) {
        int length = contents.frameLength();
        annotations.add(annotation(frame * length, length, "frame " + frame));
      }
    }
    return annotations;
  }

  private static JsonObject annotation(long start, long count, String label) {
    JsonObject annotation = startingAt(start);
    annotation.addProperty("core:sample_count", count);
    annotation.addProperty("core:label", label);
    return annotation;
  }

  private static JsonObject startingAt(long sample) {
    JsonObject segment = new JsonObject();
    segment.addProperty("core:sample_start", sample);
    return segment;
  }
}
