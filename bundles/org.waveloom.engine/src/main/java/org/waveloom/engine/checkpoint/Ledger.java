package org.waveloom.engine.checkpoint;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A run as its checkpoint holds it.
 *
 * @param spooled the bytes of the spool that it refers to
 * @param extent what was asked for
 * @param training the wall time spent on training
 * @param simulating the wall time spent on the sweep
 * @param accounts one for each series that ever ran, the oldest first
 */
public record Ledger(
    long spooled, Extent extent, Duration training, Duration simulating, List<Account> accounts) {
  static Ledger blank() {
    Extent nothing = new Extent(List.of(), List.of(), 0, 0);
    return new Ledger(0, nothing, Duration.ZERO, Duration.ZERO, List.of());
  }

  static Ledger read(Decoder in) {
    return new Ledger(
        in.whole(),
        Extent.read(in),
        Duration.ofMillis(in.whole()),
        Duration.ofMillis(in.whole()),
        in.list(Account::read));
  }

  byte[] toBytes() {
    Encoder out = new Encoder().whole(spooled);
    extent.write(out);
    out.whole(training.toMillis()).whole(simulating.toMillis());
    return out.list(accounts, Account::write).toBytes();
  }

  /** Returns the latest account that a variant can go on with. */
  Optional<Account> match(String variant, Identity identity) {
    return versions(variant).stream()
        .filter(account -> identity.changesSince(account.identity()).isEmpty())
        .reduce((earlier, later) -> later);
  }

  private List<Account> versions(String variant) {
    return accounts.stream().filter(account -> account.variant().equals(variant)).toList();
  }

  /** Returns a phrase for each reason why a plan cannot go on from here. */
  List<String> obstacles(Extent asked, Map<String, Identity> variants) {
    Set<String> changes = new LinkedHashSet<>();
    List<String> obstacles = new ArrayList<>();
    variants.forEach(
        (variant, identity) -> {
          List<Account> versions = versions(variant);
          if (!versions.isEmpty() && match(variant, identity).isEmpty()) {
            for (String change :
                identity.changesSince(versions.get(versions.size() - 1).identity())) {
              if (changes.add(change)) {
                obstacles.add(variants.size() > 1 ? "in " + variant + ", " + change : change);
              }
            }
          }
        });
    obstacles.addAll(asked.cutsSince(extent));
    return obstacles;
  }
}
