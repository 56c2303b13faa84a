package org.waveloom.engine.link;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeepsakesTest {
  @Test
  void aStepRunsOnceForItsKeyUntilManyOthersHavePushedItOut() {
    Keepsakes keepsakes = new Keepsakes();
    assertEquals("first", keepsakes.get(List.of("file"), () -> "first"));
    assertEquals("first", keepsakes.get(List.of("file"), () -> "second"));
    IntStream.range(0, 1000)
        .forEach(key -> assertEquals(key, keepsakes.<Integer>get(key, () -> key)));
    assertEquals("third", keepsakes.get(List.of("file"), () -> "third"));
  }
}
