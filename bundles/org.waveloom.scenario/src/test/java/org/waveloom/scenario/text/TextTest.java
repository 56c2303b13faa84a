package org.waveloom.scenario.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static Node read(String yaml) {
    return YamlReader.read(yaml, line -> new Place("test", line, List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "120 GHz, Hz, 1.2e11",
    "120ghz, Hz, 1.2e11",
    "5 mhz, Hz, 5e6",
    "5 mHz, Hz, 5e-3",
    "32 Gbaud, Bd, 32e9",
    "80000 m, km, 80",
    "80, km, 80",
    "1550 nm, m, 1.55e-6",
    "−45 dB, dB, -45",
    "-90 dbc/hz, dBc/Hz, -90",
    "80 %, '', 0.8",
    "99.9 %, %, 99.9",
    "3/4, '', 0.75",
    "90 deg, rad, 1.5707963268"
  })
  void anAmountIsReadInTheDeclaredUnit(String text, String unit, double expected) {
    assertEquals(1, Amount.parse(text).orElseThrow().in(unit).orElseThrow() / expected, 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"1 GHz, Bd", "3 dBm, dB", "1 s, m", "5 %, dB", "2 Hz, ''"})
  void aUnitOfAnotherKindIsRefused(String text, String unit) {
    assertTrue(Amount.parse(text).orElseThrow().in(unit).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1e999", "1/0", "1,5", "1.2.3", "0x10 2"})
  void textThatIsNoFiniteNumberHasNoPlainValue(String text) {
    assertTrue(Amount.parse(text).filter(amount -> amount.in("").isPresent()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1..0.3 step 0.1          | [0.1, 0.2, 0.3]
          -2..1                      | [-2, -1, 0, 1]
          3..0 step -2               | [3, 1]
          100..300 kHz step 100      | [100 kHz, 200 kHz, 300 kHz]
          500 kHz..1 MHz step 0.5MHz | [500 kHz, 1 MHz]
          """)
  void aRangeHoldsExactDecimalValues(String text, String values) {
    assertEquals(
        values,
        Span.parse(read(text)).orElseThrow().values().stream()
            .map(Amount::shown)
            .toList()
            .toString());
  }

  @Test
  void noBreakSpacesAreSpaces() {
    assertEquals("{a: {b: 1}}", YamlWriter.line(read("a:\n\u00a0\u00a0b:\u00a01")));
  }

  @Test
  void anOverrideExpandsABareNameAndIndexesAList() {
    Node.Mapping scenario = (Node.Mapping) read("link: {channel: [awgn, awgn]}");
    assertEquals(
        "{link: {channel: [awgn, {type: awgn, snr: 3 dB}]}}",
        YamlWriter.line(Assignment.parse("link.channel[1].snr=3 dB", List.of()).applyTo(scenario)));
  }

  @Test
  void writtenTextReadsBackAsTheSameText() {
    Node.Mapping original =
        (Node.Mapping)
            read("{'a: b': ['#1', '- x', 'none', \"line\\nbreak\", '<b>', -3 dB, $v], c: {}}");
    assertEquals(YamlWriter.line(original), YamlWriter.line(read(YamlWriter.document(original))));
  }

  @Test
  void aliasesThatExpandWithoutBoundAreRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 30; level++) {
      bomb.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(level, level - 1));
    }
    assertTrue(
        assertThrows(ScenarioException.class, () -> read(bomb.toString()))
            .getMessage()
            .contains("fewer aliases"));
  }
}
