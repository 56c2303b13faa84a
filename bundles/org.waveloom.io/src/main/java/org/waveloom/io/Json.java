package org.waveloom.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** Reads a JSON object, and turns the parser's complaints into messages for users. */
final class Json {
  private static final int MAX_CHARACTERS = 4 << 20;
  private static final Pattern LINE = Pattern.compile("at line (\\d{1,9})");

  private Json() {}

  /** Returns a text that is short enough to be read. */
  static String limited(Path file, String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw SetupException.in(file, "the JSON is longer than 4 MiB: is it the right file?");
    }
    return text;
  }

  /** Returns the members in their order. Comments are allowed; a repeated name is not. */
  static Map<String, JsonElement> members(Path file, String text) {
    Map<String, JsonElement> members = new LinkedHashMap<>();
    try (JsonReader reader = new JsonReader(new StringReader(limited(file, text)))) {
      reader.setStrictness(Strictness.LENIENT);
      reader.beginObject();
      while (reader.hasNext()) {
        String name = reader.nextName();
        if (members.put(name, JsonParser.parseReader(reader)) != null) {
          throw SetupException.in(file, "\"" + name + "\" is given twice: remove one");
        }
      }
      reader.endObject();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw SetupException.in(file, "more follows the JSON object: keep only one");
      }
      return members;
    } catch (IOException | JsonParseException | IllegalStateException e) {
      Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
      String message = "this is not a whole JSON object: check its commas, quotes and brackets";
      throw line.find()
          ? SetupException.in(file, Long.parseLong(line.group(1)), message)
          : SetupException.in(file, message);
    }
  }

  static String text(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }
}
