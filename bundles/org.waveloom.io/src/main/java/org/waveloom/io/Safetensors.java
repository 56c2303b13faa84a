package org.waveloom.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.waveloom.api.SetupException;

/**
 * Named arrays of 32-bit floats in the safetensors format, which NumPy and PyTorch read: the
 * header's length in eight bytes, the header as JSON, and the values, all little-endian.
 *
 * @param tensors the arrays, sorted by name
 * @param metadata free text, sorted by key
 */
public record Safetensors(Map<String, Tensor> tensors, Map<String, String> metadata) {
  private static final String METADATA = "__metadata__";
  private static final String TYPE = "F32";

  /**
   * An array of any rank.
   *
   * @param shape its size along each axis
   * @param values its elements, with the last axis running fastest
   */
  public record Tensor(List<Integer> shape, float[] values) {
    /** Checks that the shape and the values agree. */
    public Tensor {
      shape = List.copyOf(shape);
      double elements =
          shape.stream()
              .mapToDouble(size -> size < 0 ? Double.NaN : size)
              .reduce(1, (a, b) -> a * b);
      if (elements != values.length) {
        throw new IllegalArgumentException(
            values.length + " values do not have the shape " + shape);
      }
    }
  }

  /** Sorts the maps, so that equal contents give equal bytes. */
  public Safetensors {
    tensors = Collections.unmodifiableMap(new TreeMap<>(tensors));
    metadata = Collections.unmodifiableMap(new TreeMap<>(metadata));
  }

  /** Writes the file by rename. */
  public void write(Path file) throws IOException {
    byte[] header = header().toString().getBytes(UTF_8);
    int padding = Math.floorMod(-header.length, Long.BYTES);
    int values = tensors.values().stream().mapToInt(tensor -> tensor.values().length).sum();
    ByteBuffer out =
        ByteBuffer.allocate(Long.BYTES + header.length + padding + Float.BYTES * values);
    out.order(LITTLE_ENDIAN).putLong((long) header.length + padding);
    out.put(header).put(" ".repeat(padding).getBytes(UTF_8));
    for (Tensor tensor : tensors.values()) {
      for (float value : tensor.values()) {
        out.putFloat(value);
      }
    }
    AtomicFile.write(file, out.array());
  }

  private JsonObject header() {
    JsonObject header = new JsonObject();
    if (!metadata.isEmpty()) {
      JsonObject text = new JsonObject();
      metadata.forEach(text::addProperty);
      header.add(METADATA, text);
    }
    int start = 0;
    for (Map.Entry<String, Tensor> tensor : tensors.entrySet()) {
      int end = start + Float.BYTES * tensor.getValue().values().length;
      JsonObject entry = new JsonObject();
      entry.addProperty("dtype", TYPE);
      entry.add("shape", array(tensor.getValue().shape()));
      entry.add("data_offsets", array(List.of(start, end)));
      header.add(tensor.getKey(), entry);
      start = end;
    }
    return header;
  }

  private static JsonArray array(List<Integer> numbers) {
    JsonArray array = new JsonArray();
    numbers.forEach(array::add);
    return array;
  }

  /**
   * Reads a file.
   *
   * @throws SetupException if it is damaged, or holds anything but finite 32-bit floats
   */
  public static Safetensors read(Path file) {
    ByteBuffer in = ByteBuffer.wrap(InputFile.read(file)).order(LITTLE_ENDIAN);
    long length = in.remaining() < Long.BYTES ? -1 : in.getLong();
    if (length < 2 || length > in.remaining()) {
      throw damaged(file, "its header is missing or cut short");
    }
    String header = new String(in.array(), Long.BYTES, (int) length, UTF_8);
    ByteBuffer data = in.position(Long.BYTES + (int) length).slice();
    Map<String, Tensor> tensors = new TreeMap<>();
    Map<String, String> metadata = new TreeMap<>();
    long unread = data.capacity();
    for (Map.Entry<String, JsonElement> member : Json.members(file, header).entrySet()) {
      if (!(member.getValue() instanceof JsonObject entry)) {
        throw damaged(file, member.getKey() + " is not described");
      }
      if (member.getKey().equals(METADATA)) {
        entry.asMap().forEach((key, value) -> metadata.put(key, Json.text(value)));
      } else if (unread >= 0) {
        Tensor tensor = tensor(file, member.getKey(), entry, data);
        tensors.put(member.getKey(), tensor);
        unread -= (long) Float.BYTES * tensor.values().length;
      }
    }
    if (unread != 0) {
      throw damaged(file, "its tensors do not add up to its length");
    }
    return new Safetensors(tensors, metadata);
  }

  private static Tensor tensor(Path file, String name, JsonObject entry, ByteBuffer data) {
    String type = entry.has("dtype") ? Json.text(entry.get("dtype")) : "no type";
    if (!type.equals(TYPE)) {
      throw SetupException.in(file, name + " has " + type + ": save it as 32-bit floats (F32)");
    }
    List<Integer> shape = sizes(file, name, entry, "shape");
    List<Integer> range = sizes(file, name, entry, "data_offsets");
    double bytes = shape.stream().mapToDouble(size -> size).reduce(Float.BYTES, (a, b) -> a * b);
    if (range.size() != 2
        || range.get(1) > data.capacity()
        || range.get(1) - range.get(0) != bytes) {
      throw damaged(file, "the values of " + name + " are cut short or do not fit its shape");
    }
    float[] values = new float[(int) bytes / Float.BYTES];
    data.slice(range.get(0), (int) bytes).order(LITTLE_ENDIAN).asFloatBuffer().get(values);
    for (float value : values) {
      if (!Float.isFinite(value)) {
        throw damaged(file, name + " holds " + value);
      }
    }
    return new Tensor(shape, values);
  }

  private static List<Integer> sizes(Path file, String name, JsonObject entry, String key) {
    if (!(entry.get(key) instanceof JsonArray array)
        || !array.asList().stream().allMatch(size -> Json.text(size).matches("\\d{1,9}"))) {
      throw damaged(file, name + " has no valid " + key);
    }
    return array.asList().stream().map(JsonElement::getAsInt).toList();
  }

  private static SetupException damaged(Path file, String cause) {
    return SetupException.in(
        file, "this is not a whole safetensors file, since " + cause + ": save or copy it again");
  }
}
