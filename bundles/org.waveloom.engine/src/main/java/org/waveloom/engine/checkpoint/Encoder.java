package org.waveloom.engine.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.waveloom.api.Figure;

/** Writes values as bytes, from which a {@link Decoder} reads them exactly, in the same order. */
public final class Encoder {
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  /** Writes a whole number. */
  public Encoder whole(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  /** Writes a real number. */
  public Encoder real(double value) {
    return whole(Double.doubleToRawLongBits(value));
  }

  /** Writes a truth value. */
  public Encoder flag(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
    return this;
  }

  /** Writes text. */
  public Encoder text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  /** Writes an array with its length. */
  public Encoder bytes(byte[] values) {
    array(values.length, 1).put(values);
    return this;
  }

  /** Writes an array with its length. */
  public Encoder floats(float[] values) {
    array(values.length, Float.BYTES).asFloatBuffer().put(values);
    return this;
  }

  /** Writes an array with its length. */
  public Encoder doubles(double[] values) {
    array(values.length, Double.BYTES).asDoubleBuffer().put(values);
    return this;
  }

  private ByteBuffer array(int length, int width) {
    int start = room(Integer.BYTES + length * width).putInt(length).position();
    buffer.position(start + length * width);
    return buffer.slice(start, length * width);
  }

  /** Writes items with their number. */
  public <T> Encoder list(Collection<T> items, BiConsumer<Encoder, T> writer) {
    room(Integer.BYTES).putInt(items.size());
    items.forEach(item -> writer.accept(this, item));
    return this;
  }

  /** Writes a value that may be absent. */
  public <T> Encoder optional(Optional<T> value, BiConsumer<Encoder, T> writer) {
    return list(value.stream().toList(), writer);
  }

  /** Writes values by name. */
  public <T> Encoder map(Map<String, T> values, BiConsumer<Encoder, T> writer) {
    return list(
        values.entrySet(), (out, entry) -> writer.accept(text(entry.getKey()), entry.getValue()));
  }

  /** Writes plots. */
  public Encoder figures(List<Figure> figures) {
    return list(
        figures,
        (out, figure) ->
            text(figure.title())
                .axis(figure.x())
                .axis(figure.y())
                .list(figure.series(), Encoder::series));
  }

  private Encoder axis(Figure.Axis axis) {
    return text(axis.label()).flag(axis.logarithmic());
  }

  private void series(Figure.Series series) {
    text(series.name()).text(series.style().name());
    doubles(series.x()).doubles(series.y()).doubles(series.weights());
  }

  /** Returns all that was written. */
  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
