package org.waveloom.engine.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.waveloom.api.Figure;

/** Reads what an {@link Encoder} wrote. The bytes must be whole: their file's checksum says so. */
public final class Decoder {
  private final ByteBuffer buffer;

  /** Starts at the first byte. */
  public Decoder(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes);
  }

  /** Reads a whole number. */
  public long whole() {
    return buffer.getLong();
  }

  /** Reads a real number. */
  public double real() {
    return buffer.getDouble();
  }

  /** Reads a truth value. */
  public boolean flag() {
    return buffer.get() != 0;
  }

  /** Reads text. */
  public String text() {
    return new String(bytes(), UTF_8);
  }

  /** Reads an array. */
  public byte[] bytes() {
    ByteBuffer array = array(1);
    byte[] values = new byte[array.remaining()];
    array.get(values);
    return values;
  }

  /** Reads an array. */
  public float[] floats() {
    ByteBuffer array = array(Float.BYTES);
    float[] values = new float[array.remaining() / Float.BYTES];
    array.asFloatBuffer().get(values);
    return values;
  }

  /** Reads an array. */
  public double[] doubles() {
    ByteBuffer array = array(Double.BYTES);
    double[] values = new double[array.remaining() / Double.BYTES];
    array.asDoubleBuffer().get(values);
    return values;
  }

  private ByteBuffer array(int width) {
    int size = buffer.getInt() * width;
    ByteBuffer array = buffer.slice(buffer.position(), size);
    buffer.position(buffer.position() + size);
    return array;
  }

  /** Reads items. */
  public <T> List<T> list(Function<Decoder, T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = buffer.getInt(); left > 0; left--) {
      items.add(reader.apply(this));
    }
    return items;
  }

  /** Reads a value that may be absent. */
  public <T> Optional<T> optional(Function<Decoder, T> reader) {
    return list(reader).stream().findFirst();
  }

  /** Reads values by name. */
  public <T> Map<String, T> map(Function<Decoder, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    list(in -> Map.entry(text(), reader.apply(this)))
        .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
    return values;
  }

  /** Reads plots. */
  public List<Figure> figures() {
    return list(in -> new Figure(text(), axis(), axis(), list(Decoder::series)));
  }

  private Figure.Axis axis() {
    return new Figure.Axis(text(), flag());
  }

  private Figure.Series series() {
    return new Figure.Series(text(), Figure.Style.valueOf(text()), doubles(), doubles(), doubles());
  }
}
