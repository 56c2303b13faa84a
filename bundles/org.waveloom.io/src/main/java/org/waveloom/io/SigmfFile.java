package org.waveloom.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.SetupException;

/** A recording after the SigMF specification 1.2: a pair of files, or an archive with one pair. */
final class SigmfFile extends Capture {
  static final String META = ".sigmf-meta";
  static final String DATA = ".sigmf-data";

  private static final int MOST_CHANNELS = 1024;

  private final Path file;
  private final JsonObject global;
  private final List<JsonObject> captures;
  private final List<JsonObject> annotations;
  private final Stretch data;
  private final Datatype type;
  private final int channels;
  private final List<Integer> chosen;

  private SigmfFile(Path file, String text, Optional<Stretch> archived, ChannelChoice choice)
      throws IOException {
    super("sigmf");
    this.file = file;
    Map<String, JsonElement> members = Json.members(file, text);
    if (!(members.get("global") instanceof JsonObject object)) {
      throw SetupException.in(file, "there is no object \"global\": is this SigMF metadata?");
    }
    global = object;
    captures = objects(members, "captures");
    annotations = objects(members, "annotations");
    type =
        RawFile.datatype(
            file,
            text("datatype")
                .orElseThrow(
                    () -> SetupException.in(file, "core:datatype is missing: add it to global")));
    double stated = number(global, "num_channels", 1);
    if (stated < 1 || stated > MOST_CHANNELS) {
      throw SetupException.in(file, "core:num_channels must be 1 to " + MOST_CHANNELS);
    }
    channels = (int) stated;
    chosen = choice.among(channels, type.complex());
    data = archived.isPresent() ? archived.get() : Stretch.whole(dataset());
    sampleRate(number(global, "sample_rate", 0));
    details().put("datatype", type.toString());
    details().put("channels", channels);
    details().put("captures", captures.size());
    details().put("annotations", annotations.size());
    text("description").ifPresent(description -> details().put("description", description));
  }

  /** Returns the metadata or the archive that a path means; it may be the bare name of a pair. */
  static Optional<Path> locate(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.endsWith(META) || name.endsWith(".sigmf")) {
      return Optional.of(file);
    }
    boolean samples = name.endsWith(DATA);
    Path meta = file.resolveSibling(stem(name, DATA) + META);
    return (samples || !Files.isRegularFile(file)) && Files.exists(meta)
        ? Optional.of(meta)
        : Optional.empty();
  }

  static String stem(String name, String suffix) {
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }

  static Capture open(Path file, ChannelChoice choice) throws IOException {
    if (file.toString().endsWith(META)) {
      return new SigmfFile(file, TextFile.read(file), Optional.empty(), choice);
    }
    TarArchive archive = TarArchive.of(file);
    String text = TextFile.decode(file, archive.only(META).head(InputFile.MAX_BYTES));
    return new SigmfFile(file, text, Optional.of(archive.only(DATA)), choice);
  }

  private Path dataset() {
    String name = text("dataset").orElse(stem(String.valueOf(file.getFileName()), META) + DATA);
    if (name.matches("(?s).*[/\\\\\\x00].*") || !Files.isRegularFile(file.resolveSibling(name))) {
      throw SetupException.in(file, "its samples are missing: put " + name + " in the same folder");
    }
    return file.resolveSibling(name);
  }

  private static List<JsonObject> objects(Map<String, JsonElement> members, String name) {
    JsonElement list = members.get(name);
    return list == null || !list.isJsonArray()
        ? List.of()
        : list.getAsJsonArray().asList().stream()
            .filter(JsonElement::isJsonObject)
            .map(JsonElement::getAsJsonObject)
            .toList();
  }

  private Optional<String> text(String key) {
    return Optional.ofNullable(global.get("core:" + key))
        .filter(value -> !value.isJsonNull())
        .map(Json::text);
  }

  private double number(JsonObject object, String key, double absent) {
    JsonElement value = object.get("core:" + key);
    if (value == null || value.isJsonNull()) {
      return absent;
    }
    Cell cell = Cell.of(Json.text(value));
    if (!cell.isNumber() || cell.re() < 0 || !cell.unit().isEmpty()) {
      throw SetupException.in(
          file, "core:" + key + " is " + cell.quoted() + ": write a number that is not negative");
    }
    return cell.re();
  }

  /** Returns the stretches between the headers of captures. */
  private List<Stretch> segments() {
    List<Stretch> segments = new ArrayList<>();
    Stretch rest = data.part(0, data.length() - (long) number(global, "trailing_bytes", 0));
    double start = number(global, "offset", 0);
    for (JsonObject capture : captures) {
      long header = (long) number(capture, "header_bytes", 0);
      if (header > 0) {
        double next = number(capture, "sample_start", start);
        Stretch before = rest.part(0, (long) ((next - start) * rowBytes()));
        segments.add(before);
        rest = rest.from(before.length()).from(header);
        start = next;
      }
    }
    segments.add(rest);
    return segments;
  }

  private int rowBytes() {
    return channels * type.sampleBytes();
  }

  @Override
  boolean isComplex() {
    return type.complex() || chosen.size() == 2;
  }

  @Override
  Source open() throws IOException {
    return new BinarySource(
        Stretch.joined(segments()), type, channels, chosen, Long.MAX_VALUE, type.centre());
  }

  @Override
  void conclude(long samples) throws IOException {
    long described = 0;
    for (JsonObject part : annotations) {
      double end = number(part, "sample_start", 0) + number(part, "sample_count", 0);
      described = Math.max(described, (long) (end - number(global, "offset", 0)));
    }
    boolean ragged = segments().stream().mapToLong(Stretch::length).sum() % rowBytes() != 0;
    if (described > samples) {
      truncated("its metadata describes " + described + " samples, and " + samples + " are there");
    } else if (ragged) {
      truncated("it ends within a sample");
    }
    Optional<String> stated = text("sha512");
    boolean matches = stated.isEmpty() || stated.get().equalsIgnoreCase(checksum());
    details().put("sha512", stated.isEmpty() ? "absent" : matches ? "matches" : "differs");
    if (!matches && described <= samples && !ragged) {
      warnings().add("the samples do not match core:sha512: they were changed or cut since.");
    }
  }

  private String checksum() throws IOException {
    MessageDigest digest = sha512();
    try (InputStream in = new DigestInputStream(data.open(), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static MessageDigest sha512() {
    try {
      return MessageDigest.getInstance("SHA-512");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
