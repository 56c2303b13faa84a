package org.waveloom.code.ldpc;

import java.util.Optional;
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
 * The LDPC code of 3GPP TS 38.212, sections 5.3.2 and 5.4.2, as a bare (k, n) code: no CRC, and
 * redundancy version 0. The standard's rules choose the base graph and the lifting size.
 */
@Component
@Type("nr-ldpc")
@Doc("The 5G NR LDPC code of TS 38.212, with rate matching and without a CRC.")
public final class NrLdpc implements CodePlugin<NrLdpc.Parameters> {
  private static final double DEFAULT_RATE = 0.5;
  private static final int DEFAULT_SYMBOLS = 4096;

  /** The code's size, and how it is decoded. */
  public record Parameters(
      @Doc("Cuts a frame into the fewest equal codewords of this rate; 1/2 without k and n.")
          @Min(0.01)
          @Max(1)
          Optional<Double> rate,
      @Doc("The information bits in a codeword, up to 8448; goes with n, in place of rate.") @Min(1)
          Optional<Integer> k,
      @Doc("The bits that are sent for a codeword; goes with k.") @Min(2) @Max(1_000_000)
          Optional<Integer> n,
      @Doc("Applies the standard's bit interleaver, with a row for each bit of a symbol.")
          @Default("false")
          boolean interleave,
      @Doc(Decoding.ITERATIONS) @Min(1) @Default("50") int iterations,
      @Doc(Decoding.ALGORITHM) Optional<Algorithm> algorithm,
      @Doc(Decoding.SCALE) @Above(0) @Max(1) @Default("0.75") double scale,
      @Doc(Decoding.SCHEDULE) @Default("layered") Schedule schedule,
      @Doc(Decoding.PRECISION) @Default("float") Precision precision)
      implements Decoding.Settings {}

  private record Size(int k, int n) {
    NrBaseGraph base() {
      return NrBaseGraph.of(k, n);
    }
  }

  @Override
  public Code create(Parameters parameters, Wiring link) {
    Decoding decoding = Decoding.of(parameters, link);
    int rows = parameters.interleave() ? interleaverRows(link) : 1;
    boolean stated = parameters.k().isPresent() || parameters.n().isPresent();
    Size size =
        stated
            ? stated(parameters, rows)
            : fitted(parameters.rate().orElse(DEFAULT_RATE), link, rows);
    NrCode code = new NrCode(size.base(), size.k(), size.n(), rows, decoding);
    if (size.k() >= size.n() || !code.isDecodable()) {
      throw SetupException.at(
          stated ? "n" : "rate",
          size.k()
              + " information bits in "
              + size.n()
              + " leave too few parity bits to decode even without noise: "
              + (stated ? "raise n or lower k" : "lower the rate"));
    }
    return code;
  }

  private static int interleaverRows(Wiring link) {
    int rows = link.constellation().bitsPerSymbol();
    if (rows == 1) {
      throw SetupException.at(
          "interleave", "interleave would have no effect with one bit a symbol: leave it out");
    }
    return rows;
  }

  private static Size stated(Parameters parameters, int rows) {
    if (parameters.rate().isPresent()) {
      throw SetupException.at("rate", "k and n set the rate: give either rate, or k and n");
    }
    if (parameters.k().isEmpty() || parameters.n().isEmpty()) {
      throw SetupException.at(
          parameters.k().isPresent() ? "k" : "n", "k and n go together: give both, or only rate");
    }
    Size size = new Size(parameters.k().get(), parameters.n().get());
    if (size.k() > size.base().capacity()) {
      throw SetupException.at(
          "k",
          "a 5G codeword "
              + (size.base() == NrBaseGraph.TWO ? "of rate 1/4 or less " : "")
              + "holds at most "
              + size.base().capacity()
              + " information bits: lower k, or give only rate to cut the frame into codewords");
    }
    if (size.n() % rows != 0) {
      throw SetupException.at(
          "n",
          "the interleaver needs whole symbols of "
              + rows
              + " bits: set n to "
              + (size.n() / rows + 1) * rows
              + ", or interleave to false");
    }
    return size;
  }

  /** Returns the size of the fewest equal codewords that fill a frame. */
  private static Size fitted(double rate, Wiring link, int rows) {
    long bits =
        (long) link.dataSymbols().orElse(DEFAULT_SYMBOLS) * link.constellation().bitsPerSymbol();
    for (long codewords = 1 + bits / Integer.MAX_VALUE; ; codewords++) {
      int n = (int) (bits / codewords / rows * rows);
      // The margin keeps a rate such as 1/3, which a double only approaches, from losing a bit.
      Size size = new Size((int) (rate * n + 1e-6), n);
      if (size.k() == 0) {
        throw SetupException.at(
            "rate",
            "a frame of "
                + bits
                + " bits holds no information bit at this rate: "
                + "raise the rate, or lengthen the frame");
      }
      if (size.k() <= size.base().capacity()) {
        return size;
      }
    }
  }
}
