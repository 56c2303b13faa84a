package org.waveloom.code.ldpc;

import java.util.stream.IntStream;
import org.waveloom.api.chain.Code;

/** A code that sends some or all bits of a graph, in any order. The others are punctured. */
final class GraphCode implements Code {
  private final Encoder encoder;
  private final Decoder<?> decoder;
  private final int[] information;
  private final int[] sent;
  private final int decided;
  private final byte[] word;
  private final float[] wordLlrs;

  /** Takes the place in the graph of each information bit, and of each bit that is sent. */
  GraphCode(Graph graph, Encoder encoder, Decoding decoding, int[] information, int[] sent) {
    this.encoder = encoder;
    this.information = information;
    this.sent = sent;
    decoder = decoding.decoder(graph);
    decided = IntStream.of(information).max().orElse(0) + 1;
    word = new byte[graph.bits()];
    wordLlrs = new float[graph.bits()];
  }

  @Override
  public int informationBits() {
    return information.length;
  }

  @Override
  public int codedBits() {
    return sent.length;
  }

  @Override
  public void encode(byte[] message, byte[] codeword) {
    for (int i = 0; i < information.length; i++) {
      word[information[i]] = message[i];
    }
    encoder.complete(word);
    pick(sent, codeword);
  }

  @Override
  public void decode(float[] llrs, byte[] message) {
    for (int i = 0; i < sent.length; i++) {
      wordLlrs[sent[i]] = llrs[i];
    }
    decoder.decode(wordLlrs, word, decided);
    pick(information, message);
  }

  private void pick(int[] places, byte[] bits) {
    for (int i = 0; i < places.length; i++) {
      bits[i] = word[places[i]];
    }
  }
}
