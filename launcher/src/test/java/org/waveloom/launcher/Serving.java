package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.waveloom.api.tool.Terminal;

/** {@code waveloom serve} on a thread of its own until it is closed, and a script's view of it. */
final class Serving implements AutoCloseable {
  /** Only a test that is about to fail waits this long. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Waveloom waveloom;
  private final FutureTask<Integer> command;
  private final Thread thread;

  Serving(Waveloom waveloom, String... options) throws Exception {
    this.waveloom = waveloom;
    List<String> arguments = new ArrayList<>(List.of("serve"));
    arguments.addAll(List.of(options));
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            waveloom.folder(),
            false);
    command = new FutureTask<>(() -> Waveloom.PLATFORM.run(arguments, terminal));
    thread = new Thread(command, "serve");
    thread.start();
    await("link", () -> out.toString(UTF_8).contains("\n"));
  }

  URI link() {
    return URI.create(out.toString(UTF_8).strip());
  }

  /** Sends a request such as "GET api/state", with headers as names and values in turn. */
  HttpResponse<String> send(String request, String body, String... headers)
      throws IOException, InterruptedException {
    String[] parts = request.split(" ", 2);
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(link().resolve(parts[1]))
            .method(parts[0], HttpRequest.BodyPublishers.ofString(body));
    return client.send(
        (headers.length > 0 ? builder.headers(headers) : builder).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Returns the text of an answer, which must have a status. */
  String expect(int status, String request, String body) throws IOException, InterruptedException {
    HttpResponse<String> answer = send(request, body);
    assertEquals(status, answer.statusCode(), () -> request + ": " + answer.body());
    return answer.body();
  }

  JsonObject json(String request, String body) throws IOException, InterruptedException {
    return JsonParser.parseString(expect(200, request, body)).getAsJsonObject();
  }

  JsonObject json(String request) throws IOException, InterruptedException {
    return json(request, "");
  }

  /** Returns one fact of the present run. */
  String run(String key) throws IOException, InterruptedException {
    return json("GET api/state").getAsJsonObject("run").get(key).getAsString();
  }

  /** Returns the present run's output folder, after asking for its results as they stand. */
  Outcome outcome() throws IOException, InterruptedException {
    String folder = run("folder");
    expect(200, "GET api/runs/results.csv?folder=" + folder, "");
    return new Outcome(0, "", err.toString(UTF_8), waveloom.folder().resolve(folder));
  }

  void awaitDone() throws Exception {
    await("end of the run", () -> run("state").equals("done"));
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertFalse(command.isDone(), () -> "it ended before " + what + ": " + err.toString(UTF_8));
      assertTrue(System.nanoTime() - end < 0, () -> "no " + what + ": " + err.toString(UTF_8));
      Thread.sleep(50);
    }
  }

  /** Does what Ctrl-C does. */
  @Override
  public void close() throws ExecutionException {
    thread.interrupt();
    try {
      assertEquals(130, command.get(), () -> err.toString(UTF_8));
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
