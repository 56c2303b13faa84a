package org.waveloom.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.SetupException;

/** Opens samples with no header, as GNU Radio, UHD, rtl_sdr and HackRF write them. */
final class RawFile {
  static final String FORMAT = "raw";

  private static final String USUAL = "cf32_le";

  private RawFile() {}

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  static Optional<Datatype> datatypeByName(Path file) {
    String extension = extension(file);
    return Datatype.named(
        switch (extension) {
          case "cfile", "fc32", "complex" -> USUAL;
          case "fc64" -> "cf64";
          case "cs16", "sc16" -> "ci16";
          case "cs8", "sc8" -> "ci8";
          case "f32" -> "rf32";
          default -> extension;
        });
  }

  static Capture open(Path file, Optional<String> datatype, ChannelChoice choice)
      throws IOException {
    Optional<Datatype> stated =
        datatype.map(name -> datatype(file, name)).or(() -> datatypeByName(file));
    Datatype type = stated.orElseGet(() -> datatype(file, USUAL));
    Stretch bytes = Stretch.whole(file);
    List<Integer> chosen = choice.among(1, type.complex());
    Capture capture =
        Capture.of(
            FORMAT,
            type.complex(),
            () -> new BinarySource(bytes.open(), type, 1, chosen, Long.MAX_VALUE, type.centre()));
    capture.details().put("datatype", type.toString());
    if (stated.isEmpty()) {
      capture.warnings().add("the file is read as raw " + USUAL + ": --datatype sets another.");
    }
    if (bytes.length() % type.sampleBytes() != 0) {
      capture.truncated("it ends within a sample");
    }
    return capture;
  }

  static Datatype datatype(Path file, String name) {
    return Datatype.named(name)
        .orElseThrow(
            () ->
                SetupException.in(
                    file, "\"" + name + "\" is no datatype: write " + Datatype.GRAMMAR));
  }
}
