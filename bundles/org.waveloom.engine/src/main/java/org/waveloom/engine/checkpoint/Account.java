package org.waveloom.engine.checkpoint;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is kept of one version of one variant.
 *
 * @param number tells it from the others in its folder
 * @param variant the variant's name
 * @param identity what its counts depend on
 * @param points the state of each point, by its key; the sweep keeps it current
 */
public record Account(long number, String variant, Identity identity, Map<String, byte[]> points) {
  static Account read(Decoder in) {
    return new Account(in.whole(), in.text(), Identity.read(in), in.map(Decoder::bytes));
  }

  static Account open(long number, String variant, Identity identity) {
    return new Account(number, variant, identity, new LinkedHashMap<>());
  }

  static void write(Encoder out, Account account) {
    account.identity.write(out.whole(account.number).text(account.variant));
    out.map(account.points, Encoder::bytes);
  }
}
