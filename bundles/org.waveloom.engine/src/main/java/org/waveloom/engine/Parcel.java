package org.waveloom.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.plugin.Catalog;

/** A scenario with its input files, as bytes from which another machine makes the same plan. */
final class Parcel {
  private Parcel() {}

  static byte[] pack(Source source, Catalog catalog, Duration hangLimit) {
    Encoder out = new Encoder();
    pack(out, source.file());
    out.text(source.name()).list(source.overrides(), Encoder::text);
    return out.map(catalog.files().all(), Parcel::pack).whole(hangLimit.toMillis()).toBytes();
  }

  /** Writes a file, or the files in a folder, under its own name, which may tell its format. */
  private static void pack(Encoder out, Path path) {
    Map<String, byte[]> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(path, 1, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(path.relativize(file).toString(), Files.readAllBytes(file));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(path + " cannot be read: check your rights.", unreadable);
    }
    out.text(String.valueOf(path.getFileName())).map(contents, Encoder::bytes);
  }

  /** Unpacks into a folder, and plans with the plugins of this machine. */
  static Plan unpack(byte[] parcel, Path folder, Catalog catalog) throws InterruptedException {
    Decoder in = new Decoder(parcel);
    Path file = unpack(in, folder);
    String name = in.text();
    List<String> overrides = in.list(Decoder::text);
    in.map(own -> unpack(in, folder)).forEach(catalog.files()::substitute);
    Source source = new Source(file, name, overrides, folder);
    return Plan.check(source, catalog, Duration.ofMillis(in.whole()));
  }

  private static Path unpack(Decoder in, Path folder) {
    try {
      Path path = Files.createTempDirectory(folder, "input").resolve(in.text());
      for (Map.Entry<String, byte[]> content : in.map(Decoder::bytes).entrySet()) {
        if (!content.getKey().isEmpty()) {
          Files.createDirectories(path);
        }
        Files.write(path.resolve(content.getKey()), content.getValue());
      }
      return path;
    } catch (IOException full) {
      throw new UncheckedIOException(full);
    }
  }
}
