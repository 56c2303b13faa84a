package org.waveloom.scenario.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyTextTest {
  private static final Place PLACE = new Place("test", 1, List.of());

  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
            "a", "b: ", "- ", "\n", "  ", "{", "}", "[", "]", ",", ";", "0", "15", ".", "..", "e9",
            "/", " step ", " kHz", "&x ", "*x", "<<: ", "? ", "\"", "'", "\\u", "!!", "|", "#", "=",
            "−", "😀", "---", "%")
        .list()
        .ofMaxSize(16)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 800)
  void anyPiecesOfYamlAreReadOrRefused(@ForAll("fragments") String text) {
    assertReadOrRefused(text);
  }

  @Property(seed = "1", tries = 200)
  void anyCharactersAreReadOrRefused(@ForAll byte[] bytes) {
    assertReadOrRefused(new String(bytes, UTF_8));
  }

  private static void assertReadOrRefused(String text) {
    Amount.parse(text).ifPresent(amount -> assertTrue(Double.isFinite(amount.number())));
    Span.parse(Node.Scalar.of(text, PLACE)).ifPresent(span -> assertTrue(span.count() >= 0));
    try {
      read(text);
      Assignment.parse(text, List.of()).applyTo(Node.Mapping.empty(PLACE));
    } catch (ScenarioException refusal) {
      assertTrue(
          String.valueOf(refusal.getMessage()).matches("(?s)(test:1|--set .*): .+"),
          refusal.getMessage());
    }
  }

  @Provide
  Arbitrary<Node> trees() {
    Arbitrary<Node> leaves = fragments().map(text -> new Node.Scalar(text, true, PLACE));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                inner.list().ofMaxSize(3).map(items -> new Node.Sequence(items, PLACE)),
                Combinators.combine(fragments(), inner)
                    .as((key, value) -> Node.Mapping.empty(PLACE).with(key, value))),
        0,
        3);
  }

  @Property(seed = "1", tries = 200)
  void aWrittenScenarioReadsBack(@ForAll("trees") Node tree) {
    Node.Mapping scenario = Node.Mapping.empty(PLACE).with("link", tree);
    assertEquals(scenario, read(YamlWriter.document(scenario)));
  }

  @Property(seed = "1", tries = 200)
  void aPrintedNumberReadsBackToTwelveDigits(@ForAll double number) {
    assertEquals(
        number,
        Amount.parse(Amount.print(number)).orElseThrow().number(),
        1e-11 * Math.abs(number));
  }

  private static Node read(String text) {
    return YamlReader.read(text, line -> PLACE);
  }
}
