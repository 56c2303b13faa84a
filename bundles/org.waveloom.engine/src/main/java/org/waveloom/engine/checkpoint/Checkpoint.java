package org.waveloom.engine.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;

/**
 * The folder {@code checkpoint} of one run: the {@link Ledger}, which is replaced by rename, the
 * {@link Spool} that it refers to, and a file for each model in training. One thread uses it.
 */
public final class Checkpoint implements AutoCloseable {
  /** Its name within the output folder. */
  public static final String FOLDER = "checkpoint";

  private static final String LOCK = "lock";
  private static final String LEDGER = "ledger";

  private final Path folder;
  private final FolderLock lock;
  private final Ledger found;
  private final Spool spool;
  private final List<Account> accounts;

  private Checkpoint(Path folder, FolderLock lock, Ledger found) throws IOException {
    this.folder = folder;
    this.lock = lock;
    this.found = found;
    spool = new Spool(folder.resolve("spool"), found.spooled());
    accounts = new ArrayList<>(found.accounts());
  }

  /** Tells whether a run has left a checkpoint in an output folder. */
  public static boolean isIn(Path output) {
    return Files.exists(output.resolve(FOLDER).resolve(LEDGER));
  }

  /**
   * Takes an output folder for a run.
   *
   * @param resume whether to go on from the checkpoint that is there, or else to drop it
   * @throws SetupException if another run has the folder, or the plan does not fit the checkpoint
   */
  public static Checkpoint open(
      Path output, boolean resume, Extent extent, Map<String, Identity> variants)
      throws IOException {
    Path folder = Files.createDirectories(output.resolve(FOLDER));
    FolderLock lock = FolderLock.take(folder.resolve(LOCK), output);
    try {
      Optional<byte[]> stored =
          resume ? new SealedFile(folder.resolve(LEDGER)).load() : Optional.empty();
      Ledger ledger = stored.map(Decoder::new).map(Ledger::read).orElseGet(Ledger::blank);
      refuse(output, ledger.obstacles(extent, variants));
      clear(folder, stored.isEmpty());
      return new Checkpoint(folder, lock, ledger);
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  private static void refuse(Path output, List<String> obstacles) {
    if (!obstacles.isEmpty()) {
      throw SetupException.in(
          output,
          "this run cannot be resumed:\n  %s\nUndo that, or start a new run without --resume. Limits may rise, and points and variants may be added."
              .formatted(String.join("\n  ", obstacles)));
    }
  }

  /** Removes the drafts that a killed run left, or everything; the ledger goes first. */
  private static void clear(Path folder, boolean wholly) throws IOException {
    if (wholly) {
      Files.deleteIfExists(folder.resolve(LEDGER));
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.endsWith(".tmp") || (wholly && name.startsWith("model-"))) {
          Files.delete(file);
        }
      }
    }
  }

  /** Returns the run as it was found; blank for a new one. */
  public Ledger found() {
    return found;
  }

  /** Returns the spool. */
  public Spool spool() {
    return spool;
  }

  /** Returns the account of a new series: the one that it resumes, or else an empty one. */
  public Account account(String variant, Identity identity) {
    Optional<Account> earlier = found.match(variant, identity);
    Account account =
        earlier
            .map(
                own ->
                    new Account(own.number(), variant, identity.with(own.identity()), own.points()))
            .orElseGet(() -> Account.open(accounts.size(), variant, identity));
    if (earlier.isPresent()) {
      accounts.set((int) account.number(), account);
    } else {
      accounts.add(account);
    }
    return account;
  }

  /** Returns the shelf for the training of a series's model, named by the key of its point. */
  public Shelf shelf(Account account, String model) {
    UUID name = UUID.nameUUIDFromBytes(model.getBytes(UTF_8));
    return new SealedFile(folder.resolve("model-" + account.number() + "-" + name));
  }

  /** Writes the accounts as they stand. */
  public void write(Extent extent, Duration training, Duration simulating) {
    Ledger ledger = new Ledger(spool.sync(), extent, training, simulating, accounts);
    new SealedFile(folder.resolve(LEDGER)).store(ledger.toBytes());
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      spool.close();
    }
  }
}
