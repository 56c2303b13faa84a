package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.Frame;
import org.waveloom.api.chain.Code;
import org.waveloom.api.metric.Trace;

/** Fills a frame with codewords, and decodes them. */
record Coding(Workspace workspace, Wired<Code> code, Layout layout, int bitsPerSymbol) {
  Payload encode(Frame frame) {
    int length = code.block().codedBits();
    byte[] bits = frame.bytes(layout.dataSymbols() * bitsPerSymbol);
    frame.random().bits(bits);
    byte[] codeword = frame.bytes(length);
    List<byte[]> information = new ArrayList<>();
    for (int word = 0; word < layout.codewords(); word++) {
      byte[] message = frame.bytes(code.block().informationBits());
      frame.random().bits(message);
      workspace.run(code.site(), () -> code.block().encode(message, codeword));
      System.arraycopy(codeword, 0, bits, start(word), length);
      information.add(message);
    }

    int[] labels = frame.ints(layout.dataSymbols());
    Bits.pack(bits, bitsPerSymbol, labels);
    return new Payload(labels, information);
  }

  Trace.Errors decode(List<Payload> sent, List<float[][]> llrs, Frame frame) {
    float[] serial = frame.floats(layout.dataSymbols() * bitsPerSymbol);
    float[] codeword = frame.floats(code.block().codedBits());
    byte[] decoded = frame.bytes(code.block().informationBits());
    int wrongBits = 0;
    int wrongWords = 0;
    for (int polarisation = 0; polarisation < sent.size(); polarisation++) {
      for (int bit = 0; bit < bitsPerSymbol; bit++) {
        spread(llrs.get(polarisation)[bit], serial, bit);
      }
      for (int word = 0; word < layout.codewords(); word++) {
        System.arraycopy(serial, start(word), codeword, 0, codeword.length);
        workspace.run(code.site(), () -> code.block().decode(codeword, decoded));
        int wrong = Bits.distance(sent.get(polarisation).information().get(word), decoded);
        wrongBits += wrong;
        wrongWords += Integer.signum(wrong);
      }
    }
    int words = sent.size() * layout.codewords();
    return new Trace.Errors(wrongBits, words * decoded.length, wrongWords, words);
  }

  /** Returns the position of a codeword's first bit. The bits around the codewords stay random. */
  private int start(int word) {
    return layout.lead() * bitsPerSymbol + word * code.block().codedBits();
  }

  private void spread(float[] plane, float[] serial, int bit) {
    for (int i = 0; i < plane.length; i++) {
      serial[i * bitsPerSymbol + bit] = plane[i];
    }
  }
}
