package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/** {@code waveloom serve} on a thread of its own until it is closed, and a script's view of it. */
final class Serving implements AutoCloseable {
  /** Only a test that is about to fail waits this long. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final Waveloom waveloom;
  private final Background command;

  Serving(Waveloom waveloom, String... options) throws Exception {
    this.waveloom = waveloom;
    List<String> arguments = new ArrayList<>(List.of("serve"));
    arguments.addAll(List.of(options));
    command = new Background(waveloom, arguments);
    await("link", () -> command.out().contains("\n"));
  }

  URI link() {
    return URI.create(command.out().strip());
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
    return new Outcome(0, "", command.err(), waveloom.folder().resolve(folder));
  }

  void awaitDone() throws Exception {
    await("end of the run", () -> run("state").equals("done"));
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    command.await(what, PATIENCE, Duration.ofMillis(50), condition::call);
  }

  /** Does what Ctrl-C does. */
  @Override
  public void close() throws ExecutionException {
    try {
      assertEquals(130, command.stop(), command::err);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
