package org.waveloom.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Terminal;

/** The {@code waveloom} command. */
public final class Main {
  private static final long SECONDS_TO_FINISH = 60;

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    CountDownLatch finished = new CountDownLatch(1);
    Thread main = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(main, finished)));
    int status;
    try {
      status = run(List.of(args));
    } finally {
      finished.countDown();
    }
    System.exit(status);
  }

  /** On Ctrl-C the command is interrupted, and gets time to write what it has. */
  private static void interrupt(Thread main, CountDownLatch finished) {
    main.interrupt();
    try {
      if (!finished.await(SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
        System.err.println("The command did not stop in time, and is ended.");
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  private static int run(List<String> arguments) {
    Terminal terminal =
        new Terminal(
            System.out,
            System.err,
            Path.of("").toAbsolutePath(),
            Boolean.getBoolean("waveloom.interactive"));
    try (Platform platform = Platform.start(Installation.ofThisJar(), new Request(arguments))) {
      return platform.run(arguments, terminal);
    } catch (SetupException mistake) {
      System.err.println(mistake.getMessage());
      return 2;
    } catch (IOException | BundleException damaged) {
      System.err.println("Waveloom cannot start: " + damaged.getMessage() + ". Build it again.");
      return 1;
    }
  }
}
