package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndingGivesTheSameText(String charset, boolean mark) throws IOException {
    String text = (mark ? "\uFEFF" : "") + "5 µs\r\n–3 °\rend\n";
    Path file = Files.write(folder.resolve("a"), text.getBytes(Charset.forName(charset)));
    assertEquals("5 µs\n–3 °\nend\n", TextFile.read(file));
  }

  @Test
  void whatIsNotTextIsRefusedWithItsCause() throws IOException {
    assertRefused(folder, "folder");
    assertRefused(folder.resolve("absent"), "no such file");
    assertRefused(Files.write(folder.resolve("zip"), new byte[] {'P', 'K', 3, 4, 0}), "binary");
    assertRefused(Files.write(folder.resolve("big"), new byte[(32 << 20) + 1]), "32 MiB");
  }

  @Test
  void anAtomicWriteReplacesTheFileAndLeavesNothingElse() throws IOException {
    Path file = folder.resolve("a");
    AtomicFile.write(file, "old and long");
    AtomicFile.write(file, "µ");
    assertEquals("µ", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(SetupException.class, () -> TextFile.read(file)).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }
}
