package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;

class ResponseFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.csv | 1e9,0,-90/2e9,-20,180
          a.csv | f (GHz);gain (dB);phase (rad)/1;0;-1,5707963/2;-20;3,1415927
          a.csv | f (MHz),re,im/1000,0,-1/2000,-0.1,0
          a.csv | f (MHz),im,re/1000,-1,0/2000,0,-0.1
          a.csv | f (THz),downlink gain (dB),phase (Grad)/0.001,0,-90/0.002,-20,180
          a.csv | f (GHz),phase_rad,gain_linear/1,-1.5707963,1/2,3.1415927,0.1
          a.s2p | ! VNA/# MHz S DB R 50/1000 -9 0 0 -90 -9 0 -9 0/2000 -9 0 -20 180 -9 0 -9 0
          a.s2p | 1 0 0 1 -90 0 0 0 0/2 0 0 0.1 180 0 0 0 0
          """)
  void everyFormGivesHertzDecibelsAndUnwrappedRadians(
      String name, String text, @TempDir Path folder) throws IOException {
    ResponseFile response =
        ResponseFile.read(Files.writeString(folder.resolve(name), text.replace('/', '\n')));
    assertArrayEquals(new double[] {1e9, 2e9}, response.frequencies(), 1e-3);
    assertArrayEquals(new double[] {0, -20}, response.gains(), 1e-9);
    assertArrayEquals(new double[] {-Math.PI / 2, -Math.PI}, response.phases(), 1e-6);
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesAResponseOrAMessage(
      @ForAll @NumericChars @Chars({',', ' ', '\n', '-', '.', 'e', '#', '!'}) String text,
      @ForAll boolean touchstone)
      throws IOException {
    Path file = Files.createTempFile("response", touchstone ? ".s2p" : ".csv");
    try {
      ResponseFile response = ResponseFile.read(Files.writeString(file, text));
      assertEquals(response.frequencies().length, response.gains().length);
    } catch (SetupException refusal) {
      assertTrue(refusal.toString().contains(file.toString()));
    } finally {
      Files.delete(file);
    }
  }
}
