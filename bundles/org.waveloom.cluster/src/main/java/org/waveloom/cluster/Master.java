package org.waveloom.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** What {@code --master} names. */
record Master(String url) {
  private static final Pattern FORM =
      Pattern.compile("local(\\[(\\*|[1-9]\\d*)(,\\s*\\d+)?])?|spark://.+|yarn|k8s://.+");
  private static final Pattern ADDRESS = Pattern.compile("\\[?(.+?)]?:(\\d{1,5})");
  private static final String STANDALONE = "spark://";
  private static final int MILLISECONDS_TO_ANSWER = 5000;

  Master {
    if (!FORM.matcher(url).matches()) {
      throw new SetupException(
          "--master is \"%s\", but must be local[*], local[N] or spark://HOST:PORT."
              .formatted(url));
    }
  }

  boolean isOnThisMachine() {
    return url.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+");
  }

  /** Spark itself tries for a minute before it says that nobody is there. */
  void requireAnswer() {
    if (url.startsWith(STANDALONE)
        && Arrays.stream(url.substring(STANDALONE.length()).split(","))
            .noneMatch(Master::answers)) {
      throw new SetupException(
          "--master: nothing answers at %s. Start the master, and give the spark://HOST:PORT that it prints."
              .formatted(url));
    }
  }

  private static boolean answers(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      return false;
    }
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))),
          MILLISECONDS_TO_ANSWER);
      return true;
    } catch (IOException | IllegalArgumentException silent) {
      return false;
    }
  }
}
