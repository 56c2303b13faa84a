package org.waveloom.code.ldpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.chain.Code;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;
import org.waveloom.testing.SharedData;
import org.waveloom.testing.TestWiring;

/** The codes, decoders and tables that the tests share. */
final class Codes {
  static final Decoding DEFAULT = sumProduct(Schedule.LAYERED, 50);

  private Codes() {}

  static Decoding sumProduct(Schedule schedule, int iterations) {
    return new Decoding(iterations, Algorithm.SUM_PRODUCT, 0.75, schedule, Precision.FLOAT);
  }

  static List<Decoding> decodings() {
    List<Decoding> all = new ArrayList<>();
    for (Schedule schedule : Schedule.values()) {
      all.add(sumProduct(schedule, 50));
      for (Precision precision : Precision.values()) {
        all.add(new Decoding(50, Algorithm.MIN_SUM, 0.75, schedule, precision));
      }
    }
    return all;
  }

  static TestWiring link(int bitsPerSymbol) {
    TestWiring link = new TestWiring();
    double[] levels = IntStream.range(0, 1 << bitsPerSymbol).asDoubleStream().toArray();
    link.constellation = Constellation.of(levels, levels);
    return link;
  }

  static Code nr(int k, int n, int interleaverRows, Decoding decoding) {
    NrLdpc.Parameters parameters =
        new NrLdpc.Parameters(
            Optional.empty(),
            Optional.of(k),
            Optional.of(n),
            interleaverRows > 1,
            decoding.iterations(),
            Optional.of(decoding.algorithm()),
            decoding.scale(),
            decoding.schedule(),
            decoding.precision());
    return new NrLdpc().create(parameters, link(interleaverRows));
  }

  static Code dvb(String frame, String rate, int bitsPerSymbol, Decoding decoding) {
    String[] fraction = rate.split("/", -1);
    DvbS2Ldpc.Parameters parameters =
        new DvbS2Ldpc.Parameters(
            DvbS2Ldpc.Frame.valueOf(frame.toUpperCase(Locale.ROOT)),
            Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]),
            true,
            Optional.empty(),
            decoding.iterations(),
            Optional.of(decoding.algorithm()),
            decoding.scale(),
            decoding.schedule(),
            decoding.precision());
    return new DvbS2Ldpc().create(parameters, link(bitsPerSymbol));
  }

  static Code file(Path path, Decoding decoding) {
    LdpcFile.Parameters parameters =
        new LdpcFile.Parameters(
            path,
            Optional.empty(),
            decoding.iterations(),
            Optional.of(decoding.algorithm()),
            decoding.scale(),
            decoding.schedule(),
            decoding.precision());
    return new LdpcFile().create(parameters, new TestWiring());
  }

  static byte[] bits(String hex, int count) {
    byte[] packed = HexFormat.of().parseHex(hex);
    byte[] bits = new byte[count];
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) ((packed[i / 8] >> (7 - i % 8)) & 1);
    }
    return bits;
  }

  static byte[] randomBits(int count, SplittableRandom random) {
    byte[] bits = new byte[count];
    random.nextBytes(bits);
    for (int i = 0; i < count; i++) {
      bits[i] &= 1;
    }
    return bits;
  }

  static byte[] encoded(Code code, byte[] information) {
    byte[] codeword = new byte[code.codedBits()];
    code.encode(information, codeword);
    return codeword;
  }

  static byte[] decoded(Code code, float[] llrs) {
    byte[] information = new byte[code.informationBits()];
    code.decode(llrs, information);
    return information;
  }

  /** Returns the rows of a shared table, each by the names in its header. */
  static List<Map<String, String>> table(String name) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.file(name));
    String[] header = lines.get(0).split("[,\t]", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("[,\t]", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], cells[i]);
      }
      rows.add(row);
    }
    return rows;
  }
}
