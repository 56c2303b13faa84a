package org.waveloom.code.ldpc;

import static java.lang.Integer.parseInt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waveloom.code.ldpc.Codes.bits;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waveloom.api.chain.Code;

class NrEncodingTest {
  @Test
  void motherCodewordsAreBitExactAtEveryLiftingSize() throws IOException {
    List<Map<String, String>> cases = Codes.table("vectors/nr_ldpc_mother.tsv");
    assertEquals(102, cases.size());
    for (Map<String, String> row : cases) {
      NrBaseGraph base = base(row);
      int lifting = parseInt(row.get("z"));
      int columns = base.informationColumns + base.rows;
      byte[] word = new byte[columns * lifting];
      byte[] information = bits(row.get("info"), parseInt(row.get("k")));
      System.arraycopy(information, 0, word, 0, information.length);
      new NrEncoder(base.circulants(lifting), lifting, base.informationColumns, columns)
          .complete(word);
      assertArrayEquals(
          bits(row.get("codeword"), parseInt(row.get("n"))),
          Arrays.copyOfRange(word, 2 * lifting, word.length),
          base + " at " + lifting);
    }
  }

  @Test
  void rateMatchedCodewordsAreBitExact() throws IOException {
    List<Map<String, String>> cases =
        Codes.table("vectors/nr_ldpc_ratematched.tsv").stream()
            .filter(row -> row.get("rv").equals("0"))
            .toList();
    assertEquals(68, cases.size());
    for (Map<String, String> row : cases) {
      int k = parseInt(row.get("k"));
      int n = parseInt(row.get("n"));
      String name = k + " in " + n;
      assertEquals(base(row), NrBaseGraph.of(k, n), name);
      assertEquals(parseInt(row.get("z")), base(row).lifting(k), name);
      Code code = Codes.nr(k, n, parseInt(row.get("qm")), Codes.DEFAULT);
      assertArrayEquals(
          bits(row.get("codeword"), n), Codes.encoded(code, bits(row.get("info"), k)), name);
    }
  }

  private static NrBaseGraph base(Map<String, String> row) {
    return row.get("bg").equals("1") ? NrBaseGraph.ONE : NrBaseGraph.TWO;
  }
}
