package org.waveloom.engine.training;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.waveloom.api.SetupException;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;

/**
 * State on its way into bytes or out of them. Each method writes what it is given or reads it back,
 * and returns what now holds, so that one piece of code lists a state for both directions.
 */
final class Ledger {
  private final Encoder out = new Encoder();
  private final Optional<Decoder> in;

  private Ledger(Optional<Decoder> in) {
    this.in = in;
  }

  static byte[] write(Consumer<Ledger> state) {
    Ledger ledger = new Ledger(Optional.empty());
    state.accept(ledger);
    return ledger.out.toBytes();
  }

  static Ledger reading(byte[] bytes) {
    return new Ledger(Optional.of(new Decoder(bytes)));
  }

  private <T> T exchange(T value, BiConsumer<Encoder, T> writer, Function<Decoder, T> reader) {
    if (in.isPresent()) {
      return reader.apply(in.get());
    }
    writer.accept(out, value);
    return value;
  }

  int count(int value) {
    return Math.toIntExact(exchange((long) value, Encoder::whole, Decoder::whole));
  }

  double number(double value) {
    return exchange(value, Encoder::real, Decoder::real);
  }

  boolean flag(boolean value) {
    return exchange(value, Encoder::flag, Decoder::flag);
  }

  String text(String value) {
    return exchange(value, Encoder::text, Decoder::text);
  }

  byte[] bytes(byte[] values) {
    return exchange(values, Encoder::bytes, Decoder::bytes);
  }

  /** Refuses a checkpoint that holds another text. */
  void expect(String value, String otherwise) {
    require(text(value).equals(value), otherwise);
  }

  /** Exchanges an array in place. */
  void numbers(float[] values) {
    float[] now = exchange(values, Encoder::floats, Decoder::floats);
    require(now.length == values.length, "holds an array of another length");
    System.arraycopy(now, 0, values, 0, now.length);
  }

  /** Exchanges an array in place. */
  void numbers(double[] values) {
    double[] now = exchange(values, Encoder::doubles, Decoder::doubles);
    require(now.length == values.length, "holds an array of another length");
    System.arraycopy(now, 0, values, 0, now.length);
  }

  /** Exchanges a list in place. */
  void rows(List<double[]> rows) {
    List<double[]> now =
        exchange(
            List.copyOf(rows),
            (to, all) -> to.list(all, Encoder::doubles),
            from -> from.list(Decoder::doubles));
    rows.clear();
    rows.addAll(now);
  }

  private static void require(boolean fits, String otherwise) {
    if (!fits) {
      throw new SetupException("the checkpoint " + otherwise + ": start a new run");
    }
  }
}
