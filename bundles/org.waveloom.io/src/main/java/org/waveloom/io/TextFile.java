package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.waveloom.api.SetupException;

/** The one place where users' text is decoded. */
public final class TextFile {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String DOS_END_OF_FILE = "\u001A";
  private static final int BYTES_SAMPLED = 4096;

  private TextFile() {}

  /**
   * Returns a file's text, with no byte-order mark and with every line ending as LF. The encoding
   * is UTF-16 (with or without a mark), UTF-8, or else Windows-1252.
   *
   * @throws SetupException if the file is missing, a folder, unreadable, binary or over 32 MiB
   */
  public static String read(Path file) {
    return decode(file, InputFile.read(file));
  }

  static String decode(Path file, byte[] bytes) {
    String text =
        utf16(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
    while (text.startsWith(BYTE_ORDER_MARK)) {
      text = text.substring(1);
    }
    if (text.endsWith(DOS_END_OF_FILE)) {
      text = text.substring(0, text.length() - 1);
    }
    if (text.chars().anyMatch(TextFile::isBinary)) {
      throw SetupException.in(file, "this is a binary file, and not text: save it as text (UTF-8)");
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> utf16(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(UTF_16BE);
    }
    // Without a mark, mostly Latin text shows its byte order by which half of each unit is zero.
    int units = Math.min(bytes.length, BYTES_SAMPLED) / 2;
    int littleEndian = 0;
    for (int unit = 0; unit < units; unit++) {
      littleEndian += (bytes[2 * unit + 1] == 0 ? 1 : 0) - (bytes[2 * unit] == 0 ? 1 : 0);
    }
    if (2 * Math.abs(littleEndian) <= units || bytes.length % 2 != 0) {
      return Optional.empty();
    }
    return Optional.of(littleEndian > 0 ? UTF_16LE : UTF_16BE);
  }

  private static String narrow(byte[] bytes) {
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    int length = bytes.length - start;
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, start, length, WINDOWS_1252);
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBinary(int character) {
    return character < '\t' || (character > '\r' && character < ' ');
  }
}
