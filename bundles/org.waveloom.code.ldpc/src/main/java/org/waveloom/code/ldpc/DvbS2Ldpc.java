package org.waveloom.code.ldpc;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.CodePlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;

/**
 * The LDPC codes and the bit interleaver of ETSI EN 302 307-1, sections 5.3.2 and 5.3.3, without
 * the outer BCH code. For m bits a symbol, the interleaver cuts the codeword into m columns, and
 * symbol r takes bit r of each. The same rule serves constellations that the standard lacks; where
 * m does not divide the length, the last few bits stay in place.
 */
@Component
@Type("dvb-s2-ldpc")
@Doc("The 21 LDPC codes of DVB-S2, with the bit interleaver and without the BCH code.")
public final class DvbS2Ldpc implements CodePlugin<DvbS2Ldpc.Parameters> {
  /** The length of a codeword. */
  public enum Frame {
    NORMAL,
    SHORT;

    int bits() {
      return this == NORMAL ? 64_800 : 16_200;
    }
  }

  /** The code, and how it is decoded. */
  public record Parameters(
      @Doc("The length of a codeword: 64,800 bits if normal, 16,200 if short.") @Default("normal")
          Frame frame,
      @Doc("The standard's name for the rate, from 1/4 to 9/10; most short codes lie a little off.")
          @Above(0)
          @Max(1)
          @Default("1/2")
          double rate,
      @Doc("Applies the bit interleaver, which BPSK and QPSK do not have.") @Default("true")
          boolean interleave,
      @Doc("The interleaver's column for each bit of a label; the standard's if left out.") @Min(0)
          Optional<List<Integer>> columnOrder,
      @Doc(Decoding.ITERATIONS) @Min(1) @Default("50") int iterations,
      @Doc(Decoding.ALGORITHM) Optional<Algorithm> algorithm,
      @Doc(Decoding.SCALE) @Above(0) @Max(1) @Default("0.75") double scale,
      @Doc(Decoding.SCHEDULE) @Default("layered") Schedule schedule,
      @Doc(Decoding.PRECISION) @Default("float") Precision precision)
      implements Decoding.Settings {}

  @Override
  public Code create(Parameters parameters, Wiring link) {
    Decoding decoding = Decoding.of(parameters, link);
    DvbMatrix matrix = DvbMatrix.of(parameters.frame(), parameters.rate());
    List<Integer> order = columnOrder(parameters, matrix.rate(), link);
    int length = parameters.frame().bits();
    int[] sent =
        IntStream.range(0, length).map(i -> matrix.place(source(i, order, length))).toArray();
    int[] information = IntStream.range(0, matrix.informationBits()).map(matrix::place).toArray();
    return new GraphCode(matrix.graph(), new DvbEncoder(matrix), decoding, information, sent);
  }

  /** Returns the bit of the codeword that is sent at a position. */
  private static int source(int position, List<Integer> order, int length) {
    int symbols = length / order.size();
    int symbol = position / order.size();
    return symbol < symbols ? order.get(position % order.size()) * symbols + symbol : position;
  }

  /** One column stands for no interleaver. */
  private static List<Integer> columnOrder(Parameters parameters, String rate, Wiring link) {
    int bits = link.constellation().bitsPerSymbol();
    if (!parameters.interleave()) {
      link.refuseIfSet("column-order", "set interleave to true, or leave column-order out");
      return List.of(0);
    }
    if (bits <= 2) {
      String remedy = "DVB-S2 has no interleaver for BPSK and QPSK, so leave it out";
      link.refuseIfSet("interleave", remedy);
      link.refuseIfSet("column-order", remedy);
      return List.of(0);
    }
    List<Integer> natural = IntStream.range(0, bits).boxed().toList();
    List<Integer> order =
        parameters.columnOrder().or(() -> special(parameters.frame(), rate, bits)).orElse(natural);
    if (!order.stream().sorted().toList().equals(natural)) {
      throw SetupException.at(
          "column-order",
          "a symbol has " + bits + " bits: give the numbers " + natural + " in any order");
    }
    return order;
  }

  /** The orders of 8PSK, and of the 64APSK 8+16+20+20 of EN 302 307-2, that are not natural. */
  private static Optional<List<Integer>> special(Frame frame, String rate, int bits) {
    if (bits == 3 && rate.equals("3/5")) {
      return Optional.of(List.of(2, 1, 0));
    }
    if (bits == 6 && frame == Frame.NORMAL && rate.equals("4/5")) {
      return Optional.of(List.of(1, 2, 4, 0, 5, 3));
    }
    if (bits == 6 && frame == Frame.NORMAL && rate.equals("5/6")) {
      return Optional.of(List.of(4, 2, 1, 0, 5, 3));
    }
    return Optional.empty();
  }
}
