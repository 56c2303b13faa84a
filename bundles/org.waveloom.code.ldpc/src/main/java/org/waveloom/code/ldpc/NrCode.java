package org.waveloom.code.ldpc;

import static org.waveloom.code.ldpc.NrBaseGraph.CORE_ROWS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveloom.api.chain.Code;

/** A 5G code of k information bits in n, without CRC or segmentation. */
final class NrCode implements Code {
  private final int k;
  private final int n;
  private final int firstParityBit;
  private final NrRateMatching rateMatching;
  private final Graph graph;
  private final NrEncoder encoder;
  private final Decoder<?> decoder;
  private final byte[] motherBits;
  private final float[] motherLlrs;

  NrCode(NrBaseGraph base, int k, int n, int interleaverRows, Decoding decoding) {
    this.k = k;
    this.n = n;
    int lifting = base.lifting(k);
    firstParityBit = base.informationColumns * lifting;
    rateMatching = new NrRateMatching(base, lifting, k, n, interleaverRows);
    int checks = Math.max(CORE_ROWS * lifting, rateMatching.end() - firstParityBit);
    int columns = base.informationColumns + (checks + lifting - 1) / lifting;
    List<Circulant> circulants = shortened(base, lifting, checks);
    graph = Graph.of(lifting, columns, circulants);
    encoder = new NrEncoder(circulants, lifting, base.informationColumns, columns);
    decoder = decoding.decoder(graph);
    motherBits = new byte[graph.bits()];
    motherLlrs = new float[graph.bits()];
    Arrays.fill(motherLlrs, k, firstParityBit, Float.NEGATIVE_INFINITY);
  }

  /**
   * Leaves out columns of fillers, and checks whose own parity bit is not sent: they add nothing.
   */
  private List<Circulant> shortened(NrBaseGraph base, int lifting, int checks) {
    List<Circulant> kept = new ArrayList<>();
    for (Circulant block : base.circulants(lifting)) {
      int height = Math.min(lifting, checks - block.row() * lifting);
      boolean fillers = block.column() * lifting >= k && block.column() < base.informationColumns;
      if (height > 0 && !fillers) {
        kept.add(new Circulant(block.row(), block.column(), block.shift(), 0, height));
      }
    }
    return kept;
  }

  /** Tells whether enough bits are sent for the decoder to succeed when there is no noise. */
  boolean isDecodable() {
    boolean[] known = new boolean[graph.bits()];
    Arrays.fill(known, k, firstParityBit, true);
    rateMatching.mark(known);
    return graph.recovers(known, k);
  }

  @Override
  public int informationBits() {
    return k;
  }

  @Override
  public int codedBits() {
    return n;
  }

  @Override
  public void encode(byte[] information, byte[] codeword) {
    System.arraycopy(information, 0, motherBits, 0, k);
    encoder.complete(motherBits);
    rateMatching.send(motherBits, codeword);
  }

  @Override
  public void decode(float[] llrs, byte[] information) {
    rateMatching.receive(llrs, motherLlrs);
    decoder.decode(motherLlrs, information, k);
  }
}
